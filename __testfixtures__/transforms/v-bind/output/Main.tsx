import { bindValue, display, domProps, each, elementProps, observer, text, useSetup, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const on = useVRef(false)
  const title = useVRef('Save')
  const picture = useVRef('')
  const rows = useSetup(() => [{ name: 'a' }, { name: 'b' }])

  return (
    <>
      <label htmlFor="code" tabIndex={0} title={title.value}>Code</label>
      <input id="code" maxLength={3} defaultValue="abc" readOnly />
      <input className="bound" ref={bindValue(title.value)} disabled={on.value} />
      <input type="checkbox" ref={domProps({ checked: on.value, indeterminate: !on.value })} />
      <textarea rows={1} defaultValue="first" />
      <textarea rows={1} ref={domProps({ defaultValue: 'now ' + display(title.value) })} />
      <p ref={domProps({ '^contenteditable': '' })}>{text`Click ${title.value}!`}</p>
      <p className="note" contentEditable={true} suppressContentEditableWarning>{text`Click ${title.value}!`}</p>
      {each(JSON.parse('[true, false, null]'), (state, index) => (
        <b key={index} ref={domProps({ '^active': state })} />
      ))}
      <img ref={domProps({ '^src': on.value ? undefined : '' })} alt="" />
      <svg viewBox="0 0 9 9" width="9"><path d="M0 0h9" strokeLinecap="round" ref={domProps({ '^strokeWidth': '4' })} /></svg>
      <img ref={domProps({ '^src': picture.value })} alt="" />
      <a
        ref={domProps({ '^href': 'javascript:;' })}
        onClick={() => {
          on.value = !on.value
          title.value = 'Saved'
        }}
      >Toggle</a>
      {rows.map((row) => (
        <i key={row.name} {...elementProps('i', { [on.value?`title`:`lang`]: row.name })}>{row.name}</i>
      ))}
    </>
  )
})

import { attach, bindValue, declared, Dynamic, Lazy, listen, observer, useExpose, useVRef } from '@vueshift/runtime'

export default observer(function Field(props) {
  const tag = useVRef('small')

  useExpose(() => ({ tag }))

  function render() {
    const { text } = props
    return (
      <span>
        <input className="note" ref={attach(bindValue(text), listen('change', () => props.onDone?.()))} onInput={(event) => props.onUpdateText?.(event.target.value)} />
        <Dynamic is={tag.value}><Lazy>{() => text.length}</Lazy></Dynamic>
      </span>
    )
  }

  return render()
}, declared({ props: ['text'], emits: ['update:text', 'done'] }))

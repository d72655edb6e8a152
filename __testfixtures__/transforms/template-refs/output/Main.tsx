import { each, observer, refList, templateRef, useTemplateRef, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const count = useVRef(2)
  const rows = useVRef<HTMLElement[]>([])
  const field = useTemplateRef<HTMLInputElement>('name-field')
  const report = () => console.log(rows.value.length, field.value?.type)

  return (
    <>
      <input ref={templateRef('name-field')} />
      {each(count.value, (localRows) => (
        <p key={localRows} ref={refList(rows)}>{localRows}</p>
      ))}
      <button onClick={() => {
        report()
        count.value--
      }}>Report</button>
    </>
  )
})

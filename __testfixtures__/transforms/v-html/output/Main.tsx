import { display, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const markup = useVRef<string | null>('<input class="inner">')
  const clicks = useVRef(0)

  return (
    <>
      <div dangerouslySetInnerHTML={{ __html: markup.value ?? '' }} />
      <div dangerouslySetInnerHTML={{ __html: (clicks.value < 9 ? markup.value : undefined) ?? '' }} />
      <div dangerouslySetInnerHTML={{ __html: (markup.value && `<hr>${clicks.value}`) ?? '' }} />
      <p contentEditable="true" suppressContentEditableWarning>{clicks.value}</p>
      <button className="count" onClick={() => clicks.value++}>{display(clicks.value > 0)}</button>
      <button className="clear" onClick={() => (markup.value = null)}>Clear</button>
    </>
  )
})

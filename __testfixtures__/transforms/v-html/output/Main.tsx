import { display, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const markup = useVRef<string | null>('<input class="inner">')
  const clicks = useVRef(0)

  return (
    <>
      <div dangerouslySetInnerHTML={{ __html: markup.value ?? '' }} />
      <button className="count" onClick={() => clicks.value++}>{display(clicks.value > 0)}</button>
      <button className="clear" onClick={() => (markup.value = null)}>Clear</button>
    </>
  )
})

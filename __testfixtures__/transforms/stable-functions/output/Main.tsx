import { display, observer, useSetup, useStable, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  // Added in one render and removed in another.
  const count = useStable(function count() {
    pings.value += handlers.length
  })
  const pings = useVRef(0)
  const listening = useVRef(false)
  const handlers = useSetup(() => [count])

  function toggle() {
    listening.value = !listening.value
    if (listening.value) window.addEventListener('ping', count)
    else window.removeEventListener('ping', count)
  }

  const ping = () => window.dispatchEvent(new Event('ping'))

  return (
    <>
      <button className="toggle" onClick={toggle}>{display(listening.value)}</button>
      <button className="ping" onClick={ping}>{pings.value}</button>
    </>
  )
})

import { observer, Teleport, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const docked = useVRef(false)

  return (
    <>
      <Teleport to="#teleport-dock" defer disabled={!docked.value}>
        <button onClick={() => (docked.value = !docked.value)}>Dock</button>
      </Teleport>
      <hr />
      <div id="teleport-dock" />
    </>
  )
})

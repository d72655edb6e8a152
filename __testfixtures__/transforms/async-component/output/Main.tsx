import { defineAsyncComponent, observer, useVRef } from '@vueshift/runtime'

// Most readers never open it.
const HelpText = defineAsyncComponent(() => import('./HelpText'))

export default observer(function Main() {
  const open = useVRef(false)

  return (
    <>
      <button onClick={() => (open.value = true)}>Help</button>
      {open.value && <HelpText topic="keys" />}
    </>
  )
})

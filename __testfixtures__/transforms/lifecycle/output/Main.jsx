import { observer, useVRef } from '@vueshift/runtime'
import Probe from './Probe'

export default observer(function Main() {
  const open = useVRef(false)

  return (
    <>
      <button onClick={() => (open.value = !open.value)}>Toggle</button>
      {open.value && <Probe />}
    </>
  )
})

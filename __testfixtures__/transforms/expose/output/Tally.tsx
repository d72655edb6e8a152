import { observer, useExpose, useVRef } from '@vueshift/runtime'

export default observer(function Tally() {
  const count = useVRef(0)
  useExpose(() => ({ count, add: () => count.value++ }))

  return <b>{count.value}</b>
})

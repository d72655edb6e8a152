import { declared, observer, useComputed, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const label = useComputed(() => `${half.value} and ${whole.value}`)
  const whole = useVRef(2)
  const half = useComputed({ get: () => whole.value / 2, set: (next) => (whole.value = next * 2) })

  return <button onClick={() => half.value++}>{label.value}</button>
}, declared({ props: [] }))

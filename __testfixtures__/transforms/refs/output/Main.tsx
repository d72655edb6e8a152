import { declared, observer, shallowRef, useReactive, useReadonly, useSetup, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const count = useVRef(0)
  const order = useReactive({ lines: [{ quantity: 1 }] })
  const view = useReadonly(order)
  // Parsed once, however often the page renders.
  const saved = useSetup(() => shallowRef<number[]>(JSON.parse('[1]')))

  return (
    <button onClick={() => {
      count.value++
      order.lines[0].quantity++
    }}>{count.value} {view.lines[0].quantity} {saved.value[0]}</button>
  )
}, declared({ props: [] }))

import { observer, useEmit, useVRef } from '@vueshift/runtime'

export interface CounterProps {
  onCount?: (value: number) => void
}

export default observer(function Counter(_props: CounterProps) {
  const emit = useEmit<{ (event: 'count', value: number): void }>()
  const count = useVRef(0)

  return (
    // Counts even though nobody listens.
    <button className="count" onClick={() => emit('count', count.value++)}>{count.value}</button>
  )
})

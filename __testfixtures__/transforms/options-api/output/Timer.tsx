import { useRef } from 'react'
import { observer, templateRef, useComputed, useEmit, useMounted, useReactive, useVRef } from '@vueshift/runtime'

export interface TimerProps {
  label: string
  onTick?: (...args: any[]) => void
}

export default observer(function Timer(props: TimerProps) {
  const emit = useEmit()

  // Whole minutes.
  const elapsed = useVRef(0)
  const state = useReactive({ running: false })
  const face = useVRef<HTMLElement>()

  useMounted(() => console.log(`${props.label} shows ${face.value?.textContent}`))

  function tick() {
    state.running = true
    emit('tick', ++elapsed.value)
  }

  const unit = useRef('min')

  const line = useComputed((): string => `${elapsed.value} ${unit.current}${state.running ? '…' : ''}`)

  return (
    <button ref={templateRef(face)} className="tick" onClick={tick} onDoubleClick={() => (unit.current = 'minutes')}>{line.value}</button>
  )
})

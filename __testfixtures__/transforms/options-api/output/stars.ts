import { declared, h, observer, useExpose, useVRef } from '@vueshift/runtime'

export interface StarsProps {
  count: number
}

export const Stars = observer(function Stars(props: StarsProps) {
  const mark = useVRef('*')

  useExpose(() => ({ mark }))

  function render() {
    // A click swaps the mark.
    const swap = () => (mark.value = '+')
    return h('b', { onClick: swap }, `[${mark.value.repeat(props.count)}]`)
  }

  return render()
}, declared({ props: ['count'] }))

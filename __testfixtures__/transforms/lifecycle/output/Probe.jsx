import { observer, useBeforeUnmount, useMounted, useUnmounted } from '@vueshift/runtime'

export default observer(function Probe() {
  const report = (when) => console.log(when, Boolean(document.querySelector('.probe')))
  useMounted(() => report('mounted'))
  useBeforeUnmount(() => report('leaving'))
  useUnmounted(() => report('gone'))

  return <p className="probe">here</p>
})

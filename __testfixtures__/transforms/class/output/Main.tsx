import { cx, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const active = useVRef(false)
  const tone = useVRef('calm')

  return (
    <>
      <button className={cx('row first', { active: active.value })} onClick={() => (active.value = !active.value)}>object</button>
      <p className={cx(tone.value, active.value && 'on')}>list</p>
      <p className={tone.value}>text</p>
    </>
  )
})

import { observer, useVRef, useWatch, useWatchEffect } from '@vueshift/runtime'

export default observer(function Main() {
  const PREFIX = 'page'
  const page = useVRef(1)
  useWatch(page, (now, before) => console.log(PREFIX, before, now), { immediate: true })
  const stop = useWatchEffect(() => console.log('effect', page.value))

  return (
    <>
      <button
        className="next"
        onClick={() => {
          page.value++
          page.value++
        }}
      >Next</button>
      <button className="stop" onClick={() => stop()}>Stop</button>
    </>
  )
})

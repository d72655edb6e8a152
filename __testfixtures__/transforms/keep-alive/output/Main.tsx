import { KeepAlive, observer, useVRef } from '@vueshift/runtime'
import DraftPane from './DraftPane'

export default observer(function Main() {
  const writing = useVRef(true)

  return (
    <>
      <button onClick={() => (writing.value = !writing.value)}>Switch</button>
      <KeepAlive include="DraftPane">
        {writing.value && <DraftPane />}
      </KeepAlive>
    </>
  )
})

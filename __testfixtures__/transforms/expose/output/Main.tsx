import { display, observer, templateRef, useVRef, type ComponentRef } from '@vueshift/runtime'
import Tally from './Tally'

export default observer(function Main() {
  const tally = useVRef<ComponentRef<typeof Tally>>()

  return (
    <>
      <Tally ref={templateRef(tally)} />
      <button onClick={() => tally.value?.add()}>{display(tally.value?.count)}</button>
    </>
  )
})

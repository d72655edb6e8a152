import { display, observer, useGlobals } from '@vueshift/runtime'
import Card from './Card'
import Family from './Family'

export default observer(function Main() {
  const globals = useGlobals()
  const never = false

  return (
    <>
      <Card>{never && <b>hidden</b>}</Card>
      <Card>{/* Still to write. */}</Card>
      <Card slots={{ default: (scope) => display(globals.scope) }} />
      <Family children={['Mia']} renderDefaultSlot={() => <>and a cat</>} />
    </>
  )
})

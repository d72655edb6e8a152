import { display, observer } from '@vueshift/runtime'
import Card from './Card'
import Family from './Family'

export default observer(function Main() {
  const never = false

  return (
    <>
      <Card>{never && <b>hidden</b>}</Card>
      <Card>{null}{/* Still to write. */}</Card>
      <Card slots={{ default: (scope) => display(scope) }} />
      <Family children={['Mia']} renderDefaultSlot={() => <>and a cat</>} />
    </>
  )
})

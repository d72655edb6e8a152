import { observer, useVRef } from '@vueshift/runtime'
import Destructured from './Destructured'
import Reserved from './Reserved'
import Runtime from './Runtime'
import Typed from './Typed'

export default observer(function Main() {
  const size = useVRef<number | undefined>(3)

  return (
    <>
      <Typed name="a" size={size.value} open classNameProp="own" className="outer" />
      <Typed name="b" note="" />
      <Destructured size={size.value} tone="calm" />
      <Runtime size={size.value} title="falls through" />
      <Reserved className="given" ariaLabel="declared" />
      <button onClick={() => (size.value = undefined)}>Unset</button>
    </>
  )
})

import { observer, useVRef } from '@vueshift/runtime'
import Counter from './Counter'
import Stepper from './Stepper'

export default observer(function Main() {
  const heard = useVRef<string[]>([])

  return (
    <>
      <Stepper onStepBy={(value) => heard.value.push(`step ${value}`)} onDoneOnce={() => heard.value.push('done')} />
      <Counter />
      <p>{heard.value.join()}</p>
    </>
  )
})

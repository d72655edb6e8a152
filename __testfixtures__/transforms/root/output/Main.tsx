import { observer } from '@vueshift/runtime'
import Label from './Label'

export default observer(function Main() {
  return (
    <>
      <Label className="outer" strong />
      <Label className="outer" strong={false} />
    </>
  )
})

import { declared, observer } from '@vueshift/runtime'
import Field from './Field'

export default observer(function Main() {
  return <Field label="Name" placeholder="Ada" className="wide" />
}, declared({ props: [] }))

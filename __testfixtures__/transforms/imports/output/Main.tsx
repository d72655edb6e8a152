import { declared, observer } from '@vueshift/runtime'
import { add, total } from './cart'

export default observer(function Main() {
  return <button onClick={() => add(2)}>{total.value}</button>
}, declared({ props: [] }))

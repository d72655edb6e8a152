import { declared, observer } from '@vueshift/runtime'
import List from './List'

export default observer(function Main() {
  return (
    <List
      items={[{ id: 1, name: 'Wren' }]}
      renderRow={({ item }) => item.name.toUpperCase()}
    />
  )
}, declared({ props: [] }))

import { declared, h, observer, slotted, useSlots } from '@vueshift/runtime'
import './Heading.css'

export default observer(function Heading(props) {
  const slots = useSlots()

  return slotted('data-v-59b07ab3', h(`h${props.level}`, slots.default()))
}, declared({ props: ['level'] }))

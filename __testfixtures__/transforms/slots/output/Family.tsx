import type { ReactNode } from 'react'
import { declared, observer } from '@vueshift/runtime'

export interface FamilyProps {
  children: string[]
  renderDefaultSlot?: () => ReactNode
}

export default observer(function Family(props: FamilyProps) {
  return <p>{props.children.join()} {props.renderDefaultSlot?.()}</p>
}, declared({ props: ['children'] }))

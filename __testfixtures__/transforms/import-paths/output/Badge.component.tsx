import type { ReactNode } from 'react'
import { observer } from '@vueshift/runtime'

export interface BadgeProps {
  children?: ReactNode
}

export default observer(function Badge(props: BadgeProps) {
  return <b>{props.children}</b>
})

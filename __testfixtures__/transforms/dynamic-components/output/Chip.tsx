import type { ReactNode } from 'react'
import { declared, observer } from '@vueshift/runtime'

export interface ChipProps {
  children?: ReactNode
}

export default observer(function Chip(props: ChipProps) {
  return <mark>{props.children}</mark>
}, declared({ props: [] }))

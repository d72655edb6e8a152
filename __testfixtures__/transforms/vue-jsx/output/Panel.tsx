import type { ReactNode } from 'react'
import { declared, observer } from '@vueshift/runtime'

export interface PanelProps {
  renderTitle?: () => ReactNode
  children?: ReactNode
}

export default observer(function Panel(props: PanelProps) {
  return (
    <fieldset><legend>{props.renderTitle?.()}</legend>{props.children}</fieldset>
  )
}, declared({ props: [] }))

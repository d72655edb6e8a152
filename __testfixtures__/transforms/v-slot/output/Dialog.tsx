import type { ReactNode } from 'react'
import { observer, renderSlot } from '@vueshift/runtime'

export interface DialogProps {
  open: boolean
  renderTitle?: (scope: { level: number }) => ReactNode
  children?: ReactNode
  renderSideNote?: () => ReactNode
  slots?: Record<string, ((scope: any) => ReactNode) | undefined>
  renderC?: () => ReactNode
}

export default observer(function Dialog(props: DialogProps) {
  return props.open && (
    <div>
      <h2>{props.renderTitle?.({ level: 2 })}</h2>
      {props.children}
      {props.renderSideNote?.()}
      {renderSlot(props, 'a.b')}
      {props.renderC?.()}
    </div>
  )
})

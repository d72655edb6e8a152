import type { ReactNode } from 'react'
import { declared, observer } from '@vueshift/runtime'

interface Props<T extends { id: number }> {
  items: T[]
  /** One for each item. */
  renderRow?: (scope: { item: T }) => ReactNode
  renderFooter?: () => ReactNode
}

export default observer(function List<T extends { id: number }>(props: Props<T>) {
  return (
    <ul>
      {props.items.map((item) => (
        <li key={item.id}>{props.renderRow?.({ item })}</li>
      ))}
      {props.renderFooter && <li>{props.renderFooter?.()}</li>}
    </ul>
  )
}, declared({ props: ['items'] }))

import type { ReactNode } from 'react'
import { declared, observer, useComputed } from '@vueshift/runtime'

interface Props<T extends { id: number }> {
  items: T[]
  /** One for each item. */
  renderRow?: (scope: { item: T; count: number }) => ReactNode
  renderFooter?: () => ReactNode
}

export default observer(function List<T extends { id: number }>(props: Props<T>) {
  const count = useComputed(() => props.items.length)

  return (
    <ul>
      {props.items.map((item) => (
        <li key={item.id}>{props.renderRow?.({ item, count: count.value })}</li>
      ))}
      {props.renderFooter && <li>{props.renderFooter?.()}</li>}
    </ul>
  )
}, declared({ props: ['items'] }))

import type { ReactNode } from 'react'
import { observer, renderSlot } from '@vueshift/runtime'

export interface CardProps {
  children?: ReactNode
}

export default observer(function Card(props: CardProps) {
  return (
    <section>
      {renderSlot(props, 'default', undefined, () => <>Nothing yet</>)}
      <small>{props.children !== undefined ? 'given' : 'absent'}</small>
    </section>
  )
})

import { cx, declared, observer } from '@vueshift/runtime'

export interface ReservedProps {
  class?: string
  ariaLabel: string
}

export default observer(function Reserved(props: ReservedProps) {
  return (
    <p className={cx('own', props.class?.toUpperCase())}>{props.ariaLabel}</p>
  )
}, declared({ props: ['class', 'ariaLabel'] }))

import { observer, text, useDefaults } from '@vueshift/runtime'
import type { Named } from './types'

interface Props extends Omit<Named, 'hidden'> {
  /** In rows. */
  size?: number
  open?: boolean
  note?: string
  classNameProp?: string
  format?: (size: number) => string
}

export default observer(function Typed(givenProps: Props) {
  const props = useDefaults(givenProps, {
    size: 1, // one row
    format: () => (size: number) => `${size} rows`,
    open: Boolean,
  })

  return (
    <p>{text`${props.name} ${props.format(props.size)} ${props.open} [${props.note}] ${props.classNameProp}`}</p>
  )
})

import { declared, observer, text, useDefaults } from '@vueshift/runtime'

export interface RuntimeProps {
  // How many.
  size?: number
  kind?: 'a' | 'b'
  flat?: boolean
}

export default observer(function Runtime(givenProps: RuntimeProps) {
  const props = useDefaults(givenProps, { size: 9, kind: 'a', flat: Boolean })

  return <p>{text`${props.size} ${props.kind} ${props.flat}`}</p>
}, declared({ props: ['size', 'kind', 'flat'] }))

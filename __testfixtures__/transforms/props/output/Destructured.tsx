import { observer, reactive, text, toRef, useComputed, useDefaults, useSetup } from '@vueshift/runtime'

export interface DestructuredProps {
  size?: number
  tags?: string[]
  tone: string
}

export default observer(function Destructured(givenProps: DestructuredProps) {
  const props = useDefaults(givenProps, { size: 5, tags: () => ['x'] })
  const rest = useSetup(() => reactive({ tone: toRef(() => props.tone) }))
  const double = useComputed(() => props.size * 2)

  return (
    <p>{text`${double.value} ${props.tags.join()} ${rest.tone} ${JSON.stringify({ size: props.size })}`}</p>
  )
})

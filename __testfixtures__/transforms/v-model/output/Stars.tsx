import { observer } from '@vueshift/runtime'

export interface StarsProps {
  modelValue: number
  onUpdateModelValue?: (stars: number) => void
}

export default observer(function Stars(props: StarsProps) {
  return (
    <button onClick={() => props.onUpdateModelValue?.(props.modelValue + 1)}>{props.modelValue}</button>
  )
})

import { display, observer, useModel } from '@vueshift/runtime'

export interface ChoiceProps {
  modelValue?: string | number
  onUpdateModelValue?: (value: string | number) => void
}

export default observer(function Choice(props: ChoiceProps) {
  const choice = useModel(props, 'modelValue')

  return (
    <i onClick={() => (choice.value = 'chosen')}>{display(choice.value)}</i>
  )
})

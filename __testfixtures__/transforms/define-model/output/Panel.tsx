import { declared, display, model, observer, useModel } from '@vueshift/runtime'

export interface PanelProps {
  title: string
  onUpdateTitle?: (value: string) => void
  modelValue?: boolean
  onUpdateModelValue?: (value: boolean) => void
}

export default observer(function Panel(props: PanelProps) {
  const title = useModel(props, 'title', { required: true })
  const open = useModel(props, 'modelValue', { type: Boolean })

  return (
    <div>
      <input ref={model(title, { lazy: true })} />
      <button onClick={() => (open.value = !open.value)}>{display(open.value)}</button>
    </div>
  )
}, declared({ props: ['title', 'modelValue'], emits: ['update:title', 'update:modelValue'] }))

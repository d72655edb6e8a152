import { declared, elementProps, observer, useAttrs } from '@vueshift/runtime'

export interface TextFieldProps {
  label: string
}

export default observer(function TextField(props: TextFieldProps) {
  // The attributes belong on the input.
  const attrs = useAttrs()

  return (
    <label>{props.label} <input {...elementProps('input', attrs)} /></label>
  )
}, declared({ name: 'text-field', props: ['label'], inheritAttrs: false }))

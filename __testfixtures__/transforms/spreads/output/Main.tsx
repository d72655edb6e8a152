import { declared, elementProps, observer, useSetup } from '@vueshift/runtime'

export default observer(function Main() {
  const field = useSetup(() => ({ class: 'shared', maxlength: 2, placeholder: 'object', onInput: () => console.log('object') }))

  return (
    <input placeholder="tag" {...elementProps('input', { className: 'own' }, field, { onInput: () => console.log('tag') })} title="last" />
  )
}, declared({ props: [] }))

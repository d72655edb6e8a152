import { declared, display, observer, templateRef, useAttrs, useInstance } from '@vueshift/runtime'

export default observer(function Note() {
  const attrs = useAttrs()
  const instance = useInstance()
  return (
    <p>
      <input ref={templateRef('field')} />
      <button onClick={() => instance.$refs.field.focus()}>{display(attrs.lang)}</button>
    </p>
  )
}, declared({ props: [] }))

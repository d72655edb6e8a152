import { declared, observer, text, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const name = useVRef<string | null>(null)
  const open = useVRef(false)
  const tags = useVRef(['a'])

  return (
    <p>{text`[${name.value}] [${tags.value.length}] [${open.value}] [${open.value && 'on'}] ${tags.value}`}</p>
  )
}, declared({ props: [] }))

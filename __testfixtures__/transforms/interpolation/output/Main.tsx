import { declared, display, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const name = useVRef<string | null>(null)
  const open = useVRef(false)
  const tags = useVRef(['a'])

  return (
    <p>[{name.value}] [{tags.value.length}] [{display(open.value)}] [{display(open.value && 'on')}] {display(tags.value)}</p>
  )
}, declared({ props: [] }))

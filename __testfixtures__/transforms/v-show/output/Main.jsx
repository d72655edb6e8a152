import { declared, observer, show, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const open = useVRef(true)

  return (
    <div>
      <button onClick={() => (open.value = !open.value)}>Toggle</button>
      <p style={{ display: open.value ? undefined : 'none' }}>plain</p>
      <p ref={show(open.value)} style={{ display: 'flex' }}>styled</p>
    </div>
  )
}, declared({ props: [] }))

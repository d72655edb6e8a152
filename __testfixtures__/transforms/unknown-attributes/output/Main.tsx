import { declared, observer } from '@vueshift/runtime'

export default observer(function Main() {
  const flat = true

  return (
    <div {...{ align: 'center' }} {...{ flat: String(flat) }}>centred</div>
  )
}, declared({ props: [] }))

import { domProps, observer } from '@vueshift/runtime'

export default observer(function Main() {
  const flat = true

  return (
    <>
      <div {...{ align: 'center' }} {...{ flat: String(flat) }}>centred</div>
      <p {...{ border: 'b base' }} ref={domProps({ '^size': 'large' })}><input ref={domProps({ '^maxlength': 'none' })} /></p>
    </>
  )
})

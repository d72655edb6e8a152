import { css, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const size = useVRef(10)

  return (
    <>
      <button style={{ fontSize: '20px', color: 'teal' }} onClick={() => (size.value += 5)}>static</button>
      <p style={{ fontSize: `${size.value}px`, opacity: size.value / 20 }}>plain</p>
      {/* A bare number is no length. */}
      <p style={css({ color: 'red !important' }, { width: size.value, '--gap': size.value })}>merged</p>
    </>
  )
})

import { observer, useOnce, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const once = useOnce()
  const price = useVRef(1)

  return (
    <>
      {once(1, () => <p>First {price.value}</p>)}
      {[2, 3].map((limit) => once('2:' + limit, () => (
        <p key={limit}>{limit} at {price.value}</p>
      ), [price.value >= limit]))}
      <button onClick={() => price.value++}>Raise</button>
    </>
  )
})

import { each, observer, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const stock = useVRef(0)
  const seller = useVRef<{ name: string } | null>({ name: 'Kim' })
  const note = useVRef<string | null>('new')

  return (
    <>
      <button onClick={() => stock.value++}>Deliver</button>
      <p>[{!!stock.value && <b>in stock</b>}]</p>
      {stock.value === 0 ? (
        <input key="if" placeholder="none" />
      ) : stock.value === 1 ? (
        // Same tag, but not the same field.
        <input key="else-if" placeholder="one" />
      ) : (
        <>
          <i>many</i>
          <i>more</i>
        </>
      )}
      {seller.value && (
        <u onClick={() => console.log(seller.value!.name)}>{seller.value.name}</u>
      )}
      {!!note.value && <p>{each(2, (n) => <abbr key={n} title={note.value!} />)}</p>}
    </>
  )
})

import { Fragment } from 'react'
import { display, each, observer, useReactive, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const guests = useVRef([{ id: 1, name: 'Ann' }, { id: 2, name: 'Bob' }])
  const prices = useReactive({ tea: 3, jam: 0 })
  const found = useVRef<string[] | null>(null)

  return (
    <>
      {guests.value.map(({ id, name }) => (
        <p key={id}>{name} <input /></p>
      ))}
      <dl>
        {each(prices, (price, name, index) => (
          <Fragment key={name}>
            <dt>{index}. {name}</dt>
            <dd>{display(price)}</dd>
          </Fragment>
        ))}
      </dl>
      <p>{each(2, (n, index) => <b key={index}>{n}</b>)}{found.value?.map((word, index) => <i key={index}>{word}</i>)}</p>
      <button onClick={() => {
        guests.value.reverse()
        found.value = ['x', 'x']
      }}>Change</button>
    </>
  )
})

import { declared, display, each, observer, text, useSetup } from '@vueshift/runtime'

export default observer(function Main() {
  const rows = useSetup(() => JSON.parse('[{ "done": 1, "total": null, "tags": ["a"] }]'))

  return (
    <>
      {each(rows, (row, index) => (
        <p key={index}>{text`${row.done} of ${row.total}: ${row.tags} `}<b>{display(row.done)}</b></p>
      ))}
    </>
  )
}, declared({ props: [] }))

import { useRef } from 'react'
import { declared, observer, useSnapshot, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const jobs = useVRef<string[]>([])
  // Never reactive.
  const nextId = useRef(1)
  let prefix = 'job'
  const last = useRef<string>(undefined!)
  const { width: initialWidth, height } = useSnapshot(() => ({ width: 1, height: 2 }))
  const width = useRef(initialWidth)

  function add() {
    last.current = `${prefix} ${nextId.current++} ${(width.current *= height)}`
    jobs.value.push(JSON.stringify({ last: last.current }))
  }

  return <button onClick={add}>{jobs.value.join()}</button>
}, declared({ props: [] }))

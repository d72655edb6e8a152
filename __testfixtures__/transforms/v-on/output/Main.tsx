import { listen, native, observer, useReactive, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const log = useVRef<string[]>([])
  const meter = useReactive({
    level: 0,
    raise() {
      this.level++
    },
  })
  const note = (event: Event) => log.value.push(event.type)

  return (
    <>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          log.value.push('submit')
        }}
        onClick={native((event) => {
          if (event.target === event.currentTarget) note(event)
        })}
      >
        <input
          onKeyDown={native((event) => {
            if (event.key === 'Enter' && !event.ctrlKey && !event.shiftKey && !event.altKey && !event.metaKey) log.value.push('enter')
            if (event.key === 'Escape') {
              event.stopPropagation()
              note(event)
            }
          })}
          ref={listen('change', note)}
        />
        <button type="button" className="raise" onClick={() => meter.raise()} ref={listen('mouseenter', note, { once: true })}>{meter.level}</button>
      </form>
      <p>{log.value.join()}</p>
    </>
  )
})

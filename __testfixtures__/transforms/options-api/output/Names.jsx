import { useRef } from 'react'
import {
  nextTick,
  observer,
  ref,
  text as displayText,
  useComputed,
  useCreated,
  useInstance,
  useSetup,
  useVRef,
} from '@vueshift/runtime'
import { quote, once } from './text'

export default observer(function Names() {
  const clicks = useRef()
  const instance = useInstance()

  const greeting = () => 'Hello'

  const remember = useRef((length) => {
    console.log(`first length ${length}`)
  })

  const name = useVRef('Ada')
  const openValue = useVRef(false)
  const note = useSetup(() => ref(greeting()))
  const early = useVRef(undefined)

  const shout = useComputed(() => {
    const localName = name.value.toUpperCase()
    return `${localName}!`
  })

  function ownQuote(text) {
    return quote(text) + typeof open
  }

  function handleDelete() {
    const currentName = name.value
    const currentNote = note.value
    note.value = `${currentNote}, ${currentName} is gone after ${++clicks.current}`
  }

  function rename(givenName) {
    ;[givenName].forEach(function (next) {
      name.value = next
      openValue.value = true
    })
    nextTick(function () {
      remember.current(instance.$el.textContent.length)
    })
  }

  useCreated(() => {
    clicks.current = 0
    remember.current = once(remember.current)
  })

  return (
    <p>
      {ownQuote(shout.value)} {note.value}{displayText` ${early.value} ${openValue.value} `}
      <button className="rename" onClick={() => rename(name.value + 'm')}>Rename</button>
      <button className="delete" onClick={() => handleDelete()}>Delete</button>
    </p>
  )
})

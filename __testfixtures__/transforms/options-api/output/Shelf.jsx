import {
  declared,
  native,
  observer,
  reactive,
  text,
  toRefs,
  useComputed,
  useCreated,
  useInherited,
  useInstance,
  useMembers,
  useSetup,
  useWatch,
} from '@vueshift/runtime'
import paging from './paging'
import { clear } from './text'

export default observer(function Shelf() {
  const { next, visible, page } = useInherited(paging)
  const instance = useInstance()

  function initialData() {
    const books = ['Emma', 'Dune', 'Kim']
    return { books, filter: 'm' }
  }

  const data = useSetup(() => reactive(initialData()))

  const items = useComputed(() => data.books.filter((book) => book.includes(data.filter)))

  function turned() {
    clear(instance, 'filter')
  }

  useMembers(() => ({ ...toRefs(data), items, turned }))

  useWatch(page, (page) => {
    console.log(`the shelf is at ${page}`)
  })

  useCreated(() => {
    console.log('the shelf is ready')
  })

  return (
    <button className="turn" onClick={native(next)}>{text`${visible.value} of ${items.value.length}`}</button>
  )
}, declared({ props: [] }))

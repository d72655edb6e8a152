import {
  declared,
  observer,
  text,
  unref,
  useComputed,
  useCreated,
  useExpose,
  useInject,
  useInstance,
  useMounted,
  useProps,
  useVRef,
  useWatch,
  watch,
} from '@vueshift/runtime'

export default observer(function Basket(givenProps) {
  const props = useProps(givenProps, {
    // How many lines fit.
    limit: Number,
  })
  // Sent once for each line too many.

  const instance = useInstance()

  const currency = useInject('currency')
  const first = useInject('opened')
  const fees = useInject('fees', () => [1], true)

  const lines = useVRef([])
  const room = useVRef(props.limit)
  const changes = useVRef(0)

  const total = useComputed(() => `${lines.value.length * 3 + unref(fees)[0]} ${unref(currency)}`)

  const isEmpty = useComputed(() => lines.value.length === 0)

  const free = useComputed({
    get: () => room.value - lines.value.length,
    set: (free) => {
      room.value = lines.value.length + free
    },
  })

  function add(name) {
    lines.value.push({ name })
  }

  function count() {
    changes.value++
  }

  useExpose(() => ({ total, isEmpty, free, add, count, currency, first, fees, lines, room, changes }))

  // A line may change in place.
  useWatch(lines, count, { deep: true })

  useWatch(() => lines.value?.length, count)
  useWatch(() => lines.value?.length, (length) => { if (length > room.value) props.onFull?.(length) })

  useCreated(() => {
    watch(() => unref(currency), function (now) {
      console.log(`${unref(first)} became ${now}`)
    })
  })

  useMounted(() => {
    console.log(`mounted as ${instance.$el.tagName}`)
  })

  return (
    <aside>
      {isEmpty.value && <i>Empty</i>}
      <button className="grow" onClick={() => free.value++}>{text`${free.value} free, ${total.value}, ${changes.value} changes`}</button>
    </aside>
  )
}, declared({ emits: ['full'] }))

import {
  computed,
  defineComponent,
  directive,
  h,
  observer,
  provide,
  templateRef,
  useDefaults,
  useExpose,
  useSetup,
  useShallowVRef,
  useVRef,
  type ComponentRef,
  type Directive,
} from '@vueshift/runtime'
import Basket from './Basket'
import Names from './Names'
import Shelf from './Shelf'
import { Stars } from './stars'
import Timer from './Timer'
import Heading from './Heading'
import Chooser from './Chooser'
import StarChooser from './StarChooser'

// Too small for a file.
const Rule = defineComponent({ render: () => h('hr') })
// Marks an element for the tests.
const vMark: Directive = { mounted: (el, { value }) => el.setAttribute('data-mark', value) }

export interface ShopFrontProps {
  stock?: string[]
}

// The shop's front page.
// Shown in the devtools.
export default observer(function ShopFront(givenProps: ShopFrontProps) {
  const props = useDefaults(givenProps, { stock: () => ['tea', 'jam'] })

  const basketRef = useShallowVRef<any>()

  // What the page remembers.
  const currency = useVRef('EUR') // until the visitor chooses
  /** Newest last. */
  const log = useVRef([] as string[])
  const basket = useVRef('a name that a ref has too')

  function add(item: string) {
    const basket = basketRef.value as ComponentRef<typeof Basket>
    basket.add(item)
    log.value.push(`${basket.lines.length} lines, ${basket.total}`)
  }

  useExpose(() => ({ add, currency, log, basket }))

  useSetup(() => {
    provide('currency', computed(() => currency.value))
    provide('opened', currency.value)
  })

  // More to come.
  return (
    <>
      <Heading level={2}>Shop</Heading>
      {props.stock.map((item) => (
        <button key={item} ref={directive(vMark, item)} className={item} onClick={() => add(item)}>{item}</button>
      ))}
      <button className="pounds" onClick={() => (currency.value = 'GBP')}>Pounds</button>
      <Basket ref={templateRef(basketRef)} limit={2} onFull={(value) => log.value.push(`full at ${value}`)} />
      <Rule />
      <p>{basket.value}: {log.value.join('; ')}</p>
      <Names />
      <Shelf />
      <Stars count={log.value.length} className="stars" />
      <Timer label="Oven" />
      <Chooser rows={[{ title: 'a' }, { title: 'b' }]} />
      <StarChooser rows={[{ title: 'c' }, { title: 'dd' }]} note={currency.value} />
    </>
  )
})

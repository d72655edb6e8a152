import { observer, text, unref, useInject } from '@vueshift/runtime'
import { currencyKey } from './keys'

export default observer(function Price() {
  const currency = useInject(currencyKey)
  if (!currency) throw new Error('No currency is provided')
  const tax = useInject('tax', 0)

  return (
    <button onClick={() => (currency!.value = 'CHF')}>{text`${currency?.value} ${unref(tax)}`}</button>
  )
})

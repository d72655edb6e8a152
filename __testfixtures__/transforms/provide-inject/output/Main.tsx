import { observer, provide, ref, useProvide, useSetup } from '@vueshift/runtime'
import Price from './Price'
import { currencyKey } from './keys'

export default observer(function Main() {
  useSetup(() => provide(currencyKey, ref('EUR')))
  useProvide('tax', 19)

  return (
    <>
      <Price />
      <Price />
    </>
  )
})

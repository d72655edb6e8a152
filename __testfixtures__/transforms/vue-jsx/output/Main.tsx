import { display, Dynamic, observer, useSetup, useVRef } from '@vueshift/runtime'
import Search from './Search'

export default observer(function Main() {
  const picked = useVRef('nothing')
  const Receipt = useSetup(() => observer((props: { heading: string }) => <h3 className="receipt">{props.heading}: {picked.value}</h3>))

  return (
    <>
      <Search words={['oak', 'ash', 'elm']} onPick={(value) => (picked.value = value)}>{({ word }) => <>{display(word)}!</>}</Search>
      <Dynamic is={Receipt} heading="Picked" />
    </>
  )
})

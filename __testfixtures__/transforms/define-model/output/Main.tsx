import { observer, useVRef } from '@vueshift/runtime'
import Panel from './Panel'

export default observer(function Main() {
  const title = useVRef('Draft')

  return (
    <>
      <Panel title={title.value} onUpdateTitle={(value) => (title.value = value)} titleModifiers={{ trim: true }} />
      <p>[{title.value}]</p>
    </>
  )
})

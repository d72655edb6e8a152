import { Dynamic, h, observer, useComputed, useStable, useVRef } from '@vueshift/runtime'
import chip from './Chip'

export default observer(function Main() {
  const level = useVRef(1)
  const Level = useStable(() => h('output', `level ${level.value}`))
  const Wrapper = useComputed(() => (level.value > 1 ? 'em' : chip))

  return (
    <>
      <Dynamic is={`h${level.value}`} className="title" onClick={() => level.value++}>Title</Dynamic>
      <Dynamic is={Level} />
      <Dynamic is={Wrapper.value}>wrapped</Dynamic>
      <Dynamic is={chip}>lower case</Dynamic>
    </>
  )
})

import { declared, defineMixin, display, observer, ref, useInherited } from '@vueshift/runtime'
import selectable from './selectable'

const chooserMixin = defineMixin(function useChooser({ instance }) {
  const marks = ref(['-'])

  function label(): string {
    return instance.others.map((title) => (instance.marks as typeof marks.value).map((mark) => mark + title).join()).join()
  }

  return { marks, label }
}, {
  mixins: [selectable],
})

export default observer(function Chooser() {
  const { choose, others, label } = useInherited(chooserMixin)

  return (
    <button className="choose" onClick={() => choose(others.value[0])}>{display(label())}</button>
  )
}, declared({ props: [], options: chooserMixin }))

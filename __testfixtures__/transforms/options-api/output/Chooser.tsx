import { declared, defineComponent, display, observer, useOptions } from '@vueshift/runtime'
import selectable from './selectable'

const options = defineComponent({
  mixins: [selectable],
  data: () => ({ marks: ['-'] }),
  methods: {
    label(): string {
      return this.others.map((title) => this.marks.map((mark) => mark + title).join()).join()
    },
  },
})

export default observer(function Chooser() {
  const instance = useOptions(options)

  return (
    <button className="choose" onClick={() => instance.choose(instance.others[0])}>{display(instance.label())}</button>
  )
}, declared({ props: [], options }))

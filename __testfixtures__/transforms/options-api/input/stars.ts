import { defineComponent, h } from 'vue'

export const Stars = defineComponent({
  props: { count: { type: Number, required: true } },
  data: () => ({ mark: '*' }),
  render() {
    // A click swaps the mark.
    const swap = () => (this.mark = '+')
    return h('b', { onClick: swap }, `[${this.mark.repeat(this.count)}]`)
  },
})

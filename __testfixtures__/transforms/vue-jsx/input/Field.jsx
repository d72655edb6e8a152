import { defineComponent } from 'vue'

export default defineComponent({
  props: ['text'],
  emits: ['update:text', 'done'],
  data: () => ({ tag: 'small' }),
  render() {
    const { text } = this
    return (
      <span>
        <input class="note" value={text} onInput={(event) => this.$emit('update:text', event.target.value)} onChange={() => this.$emit('done')} />
        <this.tag>{text.length}</this.tag>
      </span>
    )
  },
})

<script>
import { h } from 'vue'

// A node with children is a list, whose members each get the class.
const spaced = (node) => (node.children ? h(node, {}, node.children.map(spaced)) : h(node, { class: 'spaced' }))

export default {
  render() {
    return h('div', this.$slots.default().map(spaced))
  },
}
</script>

<script>
import { h } from 'vue'

export default {
  props: ['level'],
  render() {
    return h(`h${this.level}`, this.$slots.default())
  },
}
</script>

<style scoped>
h2 {
  color: teal;
}
</style>

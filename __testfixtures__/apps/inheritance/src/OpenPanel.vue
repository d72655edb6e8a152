<script>
import { Panel } from './mixins'

export default {
  extends: Panel,
  props: { mark: { type: String, default: '!' } },
  data: () => ({ isOpen: true }),
  computed: {
    heading() {
      return this.title + this.mark
    },
  },
}
</script>

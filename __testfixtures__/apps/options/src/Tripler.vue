<script>
import Counter from './Counter.vue'

export default {
  name: 'Tripler',
  extends: Counter,
  methods: { after: (count) => count * 3 },
}
</script>

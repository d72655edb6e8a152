import logged from './logged'

export default {
  mixins: [logged],
  // The direction to start in.
  props: { descending: Boolean },
  emits: ['sorted'],
  inject: { locale: { default: 'en' } },
  data() {
    return { sign: this.descending ? -1 : 1, key: this.firstKey() }
  },
  computed: {
    /** The host's `rows`, in order. */
    sorted() {
      return [...this.rows].sort((a, b) => this.sign * this.compare(a[this.key], b[this.key]))
    },
  },
  watch: {
    rows: {
      immediate: true,
      deep: true,
      handler(rows) {
        console.log(`sorting: ${rows.length} rows`)
      },
    },
    sign: 'announce',
  },
  mounted() {
    console.log('sorting: mounted')
    this.$watch('key', (key) => this.log(`by ${key}`))
  },
  methods: {
    firstKey: () => 'name',
    compare(a, b) {
      return String(a).localeCompare(b, this.locale)
    },
    flip() {
      this.sign = -this.sign
    },
    announce(sign) {
      this.$emit('sorted', sign)
      this.$refs.head.focus()
    },
  },
}

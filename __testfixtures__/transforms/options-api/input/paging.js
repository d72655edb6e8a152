export default {
  props: { size: { type: Number, default: 1 } },
  data: () => ({ page: 0 }),
  computed: {
    visible() {
      return this.items.slice(this.page * this.size, (this.page + 1) * this.size).join()
    },
  },
  created() {
    console.log(`paging ${this.items.length} items`)
    this.page = 1
  },
  methods: {
    next() {
      this.page++
      this.turned()
    },
    turned() {},
  },
}

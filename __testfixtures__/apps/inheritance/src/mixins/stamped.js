export default {
  created() {
    if (this.$options.stamp) console.log(`stamp: ${this.stampText()}`)
  },
  methods: {
    stampText() {
      return `plain ${this.$options.stamp}`
    },
  },
}

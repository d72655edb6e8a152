// Two mixins share this one.
export default {
  data: () => ({ lines: [] }),
  created() {
    console.log('logged: created')
  },
  mounted() {
    console.log('logged: mounted')
  },
  methods: {
    log(line) {
      this.lines.push(line)
    },
  },
}

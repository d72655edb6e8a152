export default {
  name: 'Clock',
  props: { hours: { type: Number, default: 12 } },
  data: () => ({ hour: 11 }),
  methods: {
    tick() {
      this.hour = (this.hour + 1) % this.hours
    },
  },
}

import Visits from './Visits.vue'

export default {
  components: { Visits },
  data: () => ({ told: 0 }),
  methods: {
    tell() {
      this.$parent.announce(`told ${++this.told} to ${this.$root.owner}`)
    },
  },
}

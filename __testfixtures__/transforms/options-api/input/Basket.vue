<script>
export default {
  inject: { currency: 'currency', first: { from: 'opened' }, fees: { default: () => [1] } },
  props: {
    // How many lines fit.
    limit: Number,
  },
  // Sent once for each line too many.
  emits: ['full'],
  data: (vm) => ({ lines: [], room: vm.limit, changes: 0 }),
  computed: {
    total() {
      return `${this.lines.length * 3 + this.fees[0]} ${this.currency}`
    },
    isEmpty: ({ lines }) => lines.length === 0,
    free: {
      get() {
        return this.room - this.lines.length
      },
      set(free) {
        this.room = this.lines.length + free
      },
    },
  },
  watch: {
    lines: {
      // A line may change in place.
      deep: true,
      handler: 'count',
    },
    'lines.length': ['count', function (length) { if (length > this.room) this.$emit('full', length) }],
  },
  created() {
    this.$watch('currency', function (now) {
      console.log(`${this.first} became ${now}`)
    })
  },
  mounted() {
    console.log(`mounted as ${this.$el.tagName}`)
  },
  methods: {
    add(name) {
      this.lines.push({ name })
    },
    count() {
      this.changes++
    },
  },
}
</script>

<template>
  <aside>
    <i v-if="isEmpty">Empty</i>
    <button class="grow" @click="free++">{{ free }} free, {{ total }}, {{ changes }} changes</button>
  </aside>
</template>

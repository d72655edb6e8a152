import logged from './logged'

export const dirty = {
  mixins: [logged],
  data() {
    const start = 0
    return { edits: start, saved: start }
  },
  provide() {
    return { form: this }
  },
  created() {
    console.log('dirty: created')
    const { save } = this
    this.save = () => {
      this.log('saving')
      save()
    }
  },
  mounted() {
    console.log('dirty: mounted')
  },
  methods: {
    save() {
      this.saved = this.edits
    },
  },
}

export function counting(step) {
  return {
    data: () => ({ total: 0 }),
    methods: {
      add() {
        this.total += step
      },
    },
  }
}

// Its data comes from the host, so it stays an object.
export const seeded = {
  data() {
    return { seed: this.makeSeed() }
  },
  mounted() {
    console.log(`seeded: ${this.seed}`)
  },
}

export const polite = {
  methods: {
    greet() {
      return `Hello from ${this.who}`
    },
  },
}

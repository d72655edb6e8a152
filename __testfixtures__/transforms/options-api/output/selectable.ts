import { defineComponent, type PropType } from '@vueshift/runtime'

export default defineComponent({
  props: { rows: { type: Array as PropType<{ title: string }[]>, required: true } },
  data: () => ({ chosen: [] as string[] }),
  computed: {
    others(): string[] {
      return this.rows.map((row) => row.title).filter((title) => !this.chosen.includes(title))
    },
  },
  methods: {
    choose(title: string) {
      this.chosen.push(title)
    },
  },
})

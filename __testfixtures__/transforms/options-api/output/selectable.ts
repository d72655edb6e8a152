import { computed, defineMixin, ref, type PropType } from '@vueshift/runtime'

export default defineMixin(function useSelectable({ props }) {
  const chosen = ref([] as string[])

  const others = computed((): string[] => {
    return props.rows.map((row) => row.title).filter((title) => !chosen.value.includes(title))
  })

  function choose(title: string) {
    chosen.value.push(title)
  }

  return { chosen, others, choose }
}, {
  props: { rows: { type: Array as PropType<{ title: string }[]>, required: true } },
})

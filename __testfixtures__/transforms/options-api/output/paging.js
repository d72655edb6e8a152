import { computed, defineMixin, ref } from '@vueshift/runtime'

export default defineMixin(function usePaging({ props, instance, onCreated }) {
  const page = ref(0)

  const visible = computed(() => instance.items.slice(page.value * props.size, (page.value + 1) * props.size).join())

  function next() {
    page.value++
    instance.turned()
  }

  function turned() {}

  onCreated(() => {
    console.log(`paging ${instance.items.length} items`)
    page.value = 1
  })

  return { page, visible, next, turned }
}, {
  props: { size: { type: Number, default: 1 } },
})

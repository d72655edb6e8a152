<script lang="ts">
import { defineComponent, onMounted, reactive, ref, toRefs } from 'vue'

export default defineComponent({
  props: { label: { type: String, required: true } },
  emits: ['tick'],
  setup(props, context) {
    // Whole minutes.
    const elapsed = ref(0)
    const state = reactive({ running: false })
    const face = ref<HTMLElement>()

    onMounted(() => console.log(`${props.label} shows ${face.value?.textContent}`))

    function tick() {
      state.running = true
      context.emit('tick', ++elapsed.value)
    }

    return { minutes: elapsed, dial: face, tick, unit: 'min', ...toRefs(state) }
  },
  computed: {
    line(): string {
      return `${this.minutes} ${this.unit}${this.running ? '…' : ''}`
    },
  },
})
</script>

<template>
  <button ref="dial" class="tick" @click="tick" @dblclick="unit = 'minutes'">{{ line }}</button>
</template>

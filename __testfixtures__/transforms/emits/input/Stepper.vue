<script setup lang="ts">
const emit = defineEmits<{
  /** Negative goes back. */
  'step-by': [amount: number]
  done: []
}>()

function finish(props: number) {
  emit('step-by', props)
  emit('done')
}
</script>

<template>
  <button class="step" @click="finish(2)">Step</button>
</template>

<script setup lang="ts">
import { computed, inject, onMounted, ref, watch } from 'vue'

const props = defineProps<{ sku: string }>()
const emit = defineEmits<{ counted: [total: number] }>()
const reserved = ref(0)
// Reads a name that is declared after the await.
const free = computed(() => total.value - reserved.value)
let takes = 0

const count = (sku: string) =>
  new Promise<number>((resolve, reject) =>
    setTimeout(() => (sku === 'gone' ? reject(new Error('Unknown item')) : resolve(sku.length)), 500),
  )

const total = ref(await count(props.sku))
let note = 'checked'
try {
  await count('gone')
} catch {
  note = 'unchecked'
}

const unit = inject<string>('unit')
const model = defineModel<number>({ default: 1 })
watch(free, (left) => console.log(`${left} left after ${takes} takes`))
onMounted(() => emit('counted', total.value))

function take() {
  takes++
  reserved.value += model.value
}
</script>

<template>
  <button id="take" @click="take">{{ sku }}: {{ free }} {{ unit }}, {{ note }}</button>
</template>

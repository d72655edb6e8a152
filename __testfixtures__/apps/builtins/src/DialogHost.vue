<script setup lang="ts">
import { ref } from 'vue'
import ModalBox from './ModalBox.vue'

const open = ref(false)
const name = ref('')
const outerClicks = ref(0)
const state = ref<'idle' | 'busy' | 'done'>('idle')
const advance = () => (state.value = state.value === 'idle' ? 'busy' : 'done')
const report = (element: Element) => console.log(`left: ${element.textContent}`)
</script>

<template>
  <section @click="outerClicks++">
    <button id="open" @click="open = true">Open ({{ outerClicks }})</button>
    <ModalBox :open="open" @close="open = false">
      <input id="name" v-model="name" @focus="console.log('focused')" />
      <p>Hello {{ name }}</p>
    </ModalBox>
  </section>
  <transition name="swap" mode="out-in" appear="" @after-leave="report">
    <button v-if="state === 'idle'" id="advance" @click="advance">Save</button>
    <button v-else-if="state === 'busy'" id="advance" @click="advance">Saving</button>
    <template v-else><b>Saved</b></template>
  </transition>
</template>

<style scoped>
.swap-enter-active,
.swap-leave-active {
  transition: opacity 1s;
}
.swap-enter-from,
.swap-leave-to {
  opacity: 0;
}
</style>

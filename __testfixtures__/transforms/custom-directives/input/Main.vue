<script setup lang="ts">
import { ref, type Directive } from 'vue'

const tone = ref('teal')
const vPaint: Directive<HTMLElement, string> = (element, { arg, value, modifiers }) => {
  element.style.setProperty(arg ?? 'color', value)
  element.title = Object.keys(modifiers).join()
}
const vRemember: Directive<HTMLElement> = {
  beforeUpdate(element) {
    element.title = `was ${element.textContent}`
  },
}
</script>

<template>
  <button v-paint:background-color.soft="tone" @click="tone = 'gold'">Paint</button>
  <p v-remember>{{ tone }}</p>
</template>

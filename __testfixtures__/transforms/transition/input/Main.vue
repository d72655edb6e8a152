<script setup lang="ts">
import { ref } from 'vue'

const steps = ref(['Pack'])
const note = (element: Element) => console.log(`entered ${element.textContent}`)
</script>

<template>
  <button @click="steps.push('Ship')">Next</button>
  <transition appear="" :css="false" @after-enter="note">
    <p v-if="steps.length > 1">On its way</p>
    <p v-else>At home</p>
  </transition>
  <transition-group tag="ol" name="step" class="steps">
    <li v-for="(step, index) in steps" :key="index">{{ step }}</li>
  </transition-group>
</template>

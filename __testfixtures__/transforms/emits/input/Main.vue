<script setup lang="ts">
import { ref } from 'vue'
import Counter from './Counter.vue'
import Stepper from './Stepper.vue'

const heard = ref<string[]>([])
</script>

<template>
  <Stepper @step-by="heard.push(`step ${$event}`)" @done.once="heard.push('done')" />
  <Counter />
  <p>{{ heard.join() }}</p>
</template>

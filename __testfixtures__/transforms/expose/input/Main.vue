<script setup lang="ts">
import { ref } from 'vue'
import Tally from './Tally.vue'

const tally = ref<InstanceType<typeof Tally>>()
</script>

<template>
  <Tally ref="tally" />
  <button @click="tally?.add()">{{ tally?.count }}</button>
</template>

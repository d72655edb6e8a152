<script setup lang="ts">
import { add, total } from './cart'
</script>

<template>
  <button @click="add(2)">{{ total }}</button>
</template>

<script setup lang="ts">
import Card from './Card.vue'
import Family from './Family.vue'

const never = false
</script>

<template>
  <Card><b v-if="never">hidden</b></Card>
  <Card><!-- Still to write. --></Card>
  <Card v-slot="scope">{{ scope }}</Card>
  <Family :children="['Mia']">and a cat</Family>
</template>

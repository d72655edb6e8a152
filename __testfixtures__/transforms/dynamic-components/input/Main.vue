<script setup lang="ts">
import { computed, h, ref } from 'vue'
import chip from './Chip.vue'

const level = ref(1)
const Level = () => h('output', `level ${level.value}`)
const Wrapper = computed(() => (level.value > 1 ? 'em' : chip))
</script>

<template>
  <component :is="`h${level}`" class="title" @click="level++">Title</component>
  <Level />
  <Wrapper>wrapped</Wrapper>
  <chip>lower case</chip>
</template>

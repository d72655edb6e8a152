<script setup lang="ts">
import MemberCard from './MemberCard.vue'
</script>

<template>
  <Suspense>
    <MemberCard />
    <template #fallback><p>Loading</p></template>
  </Suspense>
</template>

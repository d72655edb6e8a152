<script setup>
import Note from './Note.vue'
</script>

<template>
  <Note lang="fi" />
</template>

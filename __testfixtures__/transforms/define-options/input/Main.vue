<script setup lang="ts">
import Field from './Field.vue'
</script>

<template>
  <Field label="Name" placeholder="Ada" class="wide" />
</template>

<script setup lang="ts">
defineProps<{ strong: boolean }>()
</script>

<template>
  <!-- Either one takes the class. -->
  <b v-if="strong" class="own">strong</b>
  <i v-else>soft</i>
</template>

<script setup lang="ts">
import Label from './Label.vue'
</script>

<template>
  <Label class="outer" :strong="true" />
  <Label class="outer" :strong="false" />
</template>

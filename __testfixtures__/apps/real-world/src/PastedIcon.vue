<script setup>
import vTitled from './v-titled.vue'
</script>

<template>
  <svg width="20" height="20"><path d="M0 0L20 20" stroke="red" strokeWidth="6" /></svg>
  <b v-titled="'An icon'">icon</b>
</template>

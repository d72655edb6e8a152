<script setup>
defineProps(['tabTitle'])
</script>

<template>
  <article>{{ tabTitle }} {{ $slots.default ? 'given' : 'bare' }} <slot>empty</slot></article>
</template>

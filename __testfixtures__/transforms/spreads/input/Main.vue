<script setup lang="ts">
const field = { class: 'shared', maxlength: 2, placeholder: 'object', onInput: () => console.log('object') }
</script>

<template>
  <input placeholder="tag" class="own" v-bind="field" title="last" @input="console.log('tag')" />
</template>

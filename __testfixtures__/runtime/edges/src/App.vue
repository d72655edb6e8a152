<script setup>
import Attributes from './Attributes.vue'
import Fields from './Fields.vue'
import Slots from './Slots.vue'
</script>

<template>
  <Attributes />
  <Fields />
  <Slots />
</template>

<script setup lang="ts">
import { ref } from 'vue'
import Destructured from './Destructured.vue'
import Reserved from './Reserved.vue'
import Runtime from './Runtime.vue'
import Typed from './Typed.vue'

const size = ref<number | undefined>(3)
</script>

<template>
  <Typed name="a" :size="size" open class-name="own" class="outer" />
  <Typed name="b" note />
  <Destructured :size="size" tone="calm" />
  <Runtime :size="size" title="falls through" />
  <Reserved class="given" aria-label="declared" />
  <button @click="size = undefined">Unset</button>
</template>

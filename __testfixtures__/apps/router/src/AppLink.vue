<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink, type RouterLinkProps } from 'vue-router'

defineOptions({ inheritAttrs: false })
const props = defineProps<RouterLinkProps>()
const isAnchor = computed(() => typeof props.to === 'string' && props.to.startsWith('#'))
</script>

<template>
  <a v-if="isAnchor" v-bind="$attrs" :href="String(to)"><slot /></a>
  <RouterLink v-else v-slot="{ href, navigate, isActive }" v-bind="$props" custom>
    <a v-bind="$attrs" :href="href" :class="isActive && activeClass" @click="navigate"><slot /></a>
  </RouterLink>
</template>

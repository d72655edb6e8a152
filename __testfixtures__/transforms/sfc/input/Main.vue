<!-- Shown on the start page. -->
<script lang="ts">
import { ref } from 'vue'

/** Shared by all instances. */
export const visits = ref(0)
</script>

<script setup lang="ts">
import { computed, ref } from 'vue'
import Tree from './Tree.vue'
import NotFound from './404.vue'

const SIZES = ['s', 'm'] as const
type Size = (typeof SIZES)[number]

const size = ref(<Size>'s')
const first = <T>(list: readonly T[]) => list[0]
const banner = computed(() => `one
  two ${size.value}`)
</script>

<template>
  <!-- Counts every visit. -->
  <button @click="visits++; size = 'm'">
    Visit {{ visits }}
  </button>
  <a href="#top">
    top
  </a>
  <p>{ braces } &lt;b&gt; &amp;amp; a&nbsp;b &check; <b>x</b> <i>y</i> {{ first(SIZES) }}</p>
  <pre>
  kept   {{ banner }}
</pre>
  <code v-pre :odd="x">{{ raw }}</code>
  <Tree :depth="2" />
  <NotFound />
</template>

<style scoped>
/* Only here. */
p { color: v-bind("size === 's' ? 'teal' : 'navy'"); }
</style>

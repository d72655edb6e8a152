<script setup lang="ts">
import { ref } from 'vue'

const stock = ref(0)
const seller = ref<{ name: string } | null>({ name: 'Kim' })
const note = ref<string | null>('new')
</script>

<template>
  <button @click="stock++">Deliver</button>
  <p>[<b v-if="stock">in stock</b>]</p>
  <input v-if="stock === 0" placeholder="none" />
  <!-- Same tag, but not the same field. -->
  <input v-else-if="stock === 1" placeholder="one" />
  <template v-else>
    <i>many</i>
    <i>more</i>
  </template>
  <u v-if="seller" @click="console.log(seller.name)">{{ seller.name }}</u>
  <p v-if="note"><abbr v-for="n in 2" :key="n" :title="note" /></p>
</template>

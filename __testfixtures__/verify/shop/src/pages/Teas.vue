<script setup lang="ts">
import { computed, ref } from 'vue'

const PRICE = 6
const tins = ref(0)
const total = computed(() => tins.value * PRICE)
const wrapped = ref(false)
// Time and chance are pinned, so these are the same in both apps.
const batch = Math.floor(Math.random() * 1e6)
const packed = new Date().toISOString()

function add() {
  tins.value++
}

function empty() {
  tins.value = 0
}
</script>

<template>
  <main>
    <h1>Smoked oolong</h1>
    <p class="batch">Batch {{ batch }}, packed {{ packed }}</p>
    <button id="add" @click="add">Add a tin</button>
    <button id="empty" title="Start again" @click="empty">Empty</button>
    <label><input v-model="wrapped" type="checkbox" /> Gift wrap</label>
    <p class="total" :class="{ plenty: tins > 1 }">{{ tins }} tins for €{{ total }}</p>
    <p v-if="wrapped">Wrapped in linen.</p>
  </main>
</template>

<style scoped>
button { margin-right: 12px; }
.batch { color: #6b6b5e; }
.total { font-size: 26px; }
.plenty { font-weight: bold; }
</style>

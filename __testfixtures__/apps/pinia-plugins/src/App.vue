<script setup lang="ts">
import { ref } from 'vue'
import { useCart, useSession } from './stores'
import Watcher from './Watcher.vue'
const cart = useCart()
const session = useSession()
const on = ref(true)
function fail() { try { cart.fail() } catch { console.log('caught') } }
</script>
<template>
  <h1>{{ cart.label }} {{ cart.touched }}</h1>
  <button id="add" @click="cart.add('a')">add</button>
  <button id="direct" @click="cart.lines.push('d')">direct</button>
  <button id="patch" @click="cart.$patch({ note: 'p' })">patch</button>
  <button id="fn" @click="cart.$patch((s) => s.lines.push('f'))">fn</button>
  <button id="fail" @click="fail">fail</button>
  <button id="out" @click="cart.checkout">out</button>
  <button id="home" @click="session.home">home</button>
  <button id="on" @click="on = !on">on</button>
  <Watcher v-if="on" />
  <RouterView />
</template>

<script setup lang="ts">
import { reactive, ref } from 'vue'

const guests = ref([{ id: 1, name: 'Ann' }, { id: 2, name: 'Bob' }])
const prices = reactive({ tea: 3, jam: 0 })
const found = ref<string[] | null>(null)
</script>

<template>
  <p v-for="{ id, name } in guests" :key="id">{{ name }} <input /></p>
  <dl>
    <template v-for="(price, name, index) in prices" :key="name">
      <dt>{{ index }}. {{ name }}</dt>
      <dd>{{ price }}</dd>
    </template>
  </dl>
  <p><b v-for="n in 2">{{ n }}</b><i v-for="word in found">{{ word }}</i></p>
  <button @click="guests.reverse(); found = ['x', 'x']">Change</button>
</template>

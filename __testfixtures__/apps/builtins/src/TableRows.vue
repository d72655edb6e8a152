<script setup lang="ts">
import { ref } from 'vue'

const rows = ref([1, 2, 3])
const dots = ref(true)
</script>

<template>
  <button id="shift" @click="rows.push(rows.shift()! + 3), (dots = !dots)">Shift</button>
  <table>
    <transition-group tag="tbody" name="row" :duration="200" class="rows">
      <tr key="head"><th>Rows</th></tr>
      <tr v-for="row in rows" v-show="row !== 3" :key="row"><td>{{ row }}</td></tr>
    </transition-group>
  </table>
  <svg width="40" height="20">
    <Transition :duration="200"><circle v-if="dots" cx="10" cy="10" r="5" /></Transition>
  </svg>
</template>

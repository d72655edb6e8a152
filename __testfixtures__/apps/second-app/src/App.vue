<template>
  <base-card class="x">
    <template #title="{ admin }">{{ appName }} {{ admin }} {{ $filters.money(shared.total) }}</template>
    <BaseInput v-model.trim="name" v-focus big-text />
    <lazy-note v-upper-case="name">{{ name }}</lazy-note>
    <inline-hi :who="name" />
    <button id="ask" @click="ask">ask {{ n }}</button>
    <button id="toast" @click="$toast('Saved')">toast</button>
    <button id="boom" @click="boom">boom</button>
    <button id="later" @click="later">boom</button>
  </base-card>
</template>
<script>
import { shared } from './shared'
export default {
  name: 'Main', pageTitle: 'Main page',
  data: () => ({ name: 'a', n: 0, shared }),
  watch: { n() { throw new Error('watch') } },
  methods: { async ask() { if (await this.$confirm('Sure?')) this.n++ }, boom() { throw new Error('sync') }, async later() { await null; throw new Error('async') } },
}
</script>

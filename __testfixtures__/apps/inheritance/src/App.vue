<script setup>
import { provide, ref } from 'vue'
import Butler from './Butler.vue'
import Clock from './Clock.vue'
import OpenPanel from './OpenPanel.vue'
import Panel from './Panel.vue'
import Seeded from './Seeded.vue'
import Table from './Table.vue'
import Tally from './Tally.vue'

provide('locale', ref('de'))
const sign = ref(0)
const clock = ref()
const table = ref()
</script>

<template>
  <Table ref="table" descending @sorted="sign = $event" />
  <button id="outside" @click="table.flip(), clock.tick()">{{ sign }}</button>
  <Tally />
  <Seeded />
  <Butler />
  <Panel id="panel">inside</Panel>
  <OpenPanel id="open" title="Open" mark="?" />
  <Clock ref="clock" />
</template>

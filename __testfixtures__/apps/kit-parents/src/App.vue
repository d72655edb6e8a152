<script setup lang="ts">
import { ref } from 'vue'
import Column from './Column.vue'

const visits = ref(0)
const rows = [{ city: { name: 'Oslo' }, land: { name: 'Norway' } }]

const vStamp = { mounted: (element: HTMLElement) => element.appendChild(document.createElement('hr')) }
</script>

<template>
  <button id="visit" @click="visits++">Visit</button>
  <p v-stamp>{{ visits }} visits</p>
  <div v-stamp><b v-if="visits">Late</b></div>
  <el-descriptions>
    <el-descriptions-item label="Seen">{{ visits }} times</el-descriptions-item>
  </el-descriptions>
  <el-tree :data="[{ label: 'North', children: [{ label: 'Bergen' }] }]" :indent="visits" />
  <el-table :data="rows">
    <el-table-column label="Place">
      <Column v-for="field in ['city', 'land']" :key="field" v-slot="{ row }" :field="field">
        <el-text>{{ row[field].name }}</el-text>
      </Column>
    </el-table-column>
  </el-table>
</template>

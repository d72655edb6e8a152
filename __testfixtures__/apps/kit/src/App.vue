<script setup lang="ts">
import { h, provide, ref } from 'vue'
import { ElButton, ElMessage } from 'element-plus'
import { useI18n } from 'vue-i18n'
import Count from './Count.vue'
import Pane from './Pane.vue'

const { locale } = useI18n()
const rows = ref([{ id: 1, count: 2 }, { id: 2, count: 5 }])
const panes = ref(['b'])
const tab = ref('a')
const shown = ref(true)
provide('unit', 'kg')

const notify = () => ElMessage({ message: h('i', { id: 'note' }, [h(Count, { start: 7 })]), duration: 0 })
</script>

<template>
  <div>
    <ElButton id="language" @click="locale = 'de'">{{ $t('save') }}</ElButton>
    <el-button id="notify" @click="notify">Notify</el-button>
    <el-button id="reverse" @click="rows.reverse(); panes.unshift('c'); shown = !shown">Reverse</el-button>
    <el-tag v-for="row in rows" :key="row.id" disable-transitions>{{ row.id }}</el-tag>
    <el-text v-show="shown">Shown</el-text>
  </div>
  <el-table v-loading="!shown" element-loading-text="Sorting" :data="rows" row-key="id">
    <el-table-column>
      <template #header>Count</template>
      <template #default="{ row }"><Count :start="row.count" /></template>
    </el-table-column>
  </el-table>
  <el-tabs v-model="tab">
    <Pane v-for="name in panes" :key="name" :name="name" />
    <el-tab-pane name="a" label="First">Written here</el-tab-pane>
  </el-tabs>
</template>

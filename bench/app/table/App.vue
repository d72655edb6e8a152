<script setup lang="ts">
import { ref } from 'vue';
import { createRows, type Row } from './rows';
import TableRow from './TableRow.vue';

const rows = ref<Row[]>([]);
const selected = ref(0);

function update(step: number) {
  for (let index = 0; index < rows.value.length; index += step) rows.value[index].label += ' !';
}

function swap() {
  const list = rows.value;
  [list[1], list[998]] = [list[998], list[1]];
}

function remove(id: number) {
  rows.value = rows.value.filter((row) => row.id !== id);
}
</script>

<template>
  <main>
    <button id="create" @click="rows = createRows(1000)">Create</button>
    <button id="many" @click="rows = createRows(10000)">Create many</button>
    <button id="update" @click="update(10)">Update every tenth</button>
    <button id="first" @click="update(Infinity)">Update the first</button>
    <button id="swap" @click="swap">Swap</button>
    <button id="clear" @click="rows = []">Clear</button>
    <table>
      <tbody>
        <TableRow
          v-for="row in rows"
          :key="row.id"
          :row="row"
          :selected="row.id === selected"
          @select="selected = row.id"
          @remove="remove(row.id)"
        />
      </tbody>
    </table>
  </main>
</template>

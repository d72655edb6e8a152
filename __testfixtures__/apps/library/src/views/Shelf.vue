<script setup lang="ts">
import { computed, onActivated, onDeactivated, onMounted, ref } from 'vue'
import Field from '../base/Field.vue'
import List from '../base/List.vue'
import { useLoans } from '../loans'
import Row from '../parts/Row.vue'

const query = ref('')
const search = ref<InstanceType<typeof Field>>()
const books = computed(() => ['Dune', 'Emma', 'Kim'].filter((title) => title.includes(query.value)))
useLoans('shelf')
onMounted(() => search.value!.focus())
onActivated(() => console.log('shelf shown'))
onDeactivated(() => console.log('shelf hidden'))
</script>

<template>
  <main>
    <Field id="search" ref="search" v-model="query" />
    <List :items="books" @item-picked="(title: string) => console.log(`picked ${title}`)">
      <template #list-item="{ item }"><Row :title="item" /></template>
    </List>
  </main>
</template>

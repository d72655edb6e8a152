<script setup lang="ts">
import { reactive, ref } from 'vue'
import Choice from './Choice.vue'
import Stars from './Stars.vue'

const name = ref('')
const form = reactive({ age: 1, news: 'no', tags: ['a'], stars: 0 })
const field = 'age'
</script>

<template>
  <input v-model.trim="name" class="name" />
  <input v-model.number="form[field]" class="age" />
  <input v-model="form.news" class="news" type="checkbox" true-value="yes" false-value="no" />
  <input v-model="form.tags" class="tag" type="checkbox" value="b" />
  <Stars v-model="form.stars" @update:model-value="name = 'rated'" />
  <Choice v-model="name" />
  <pre>{{ name }} {{ form }}</pre>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue'
import AddBook from './components/AddBook.vue'
import BookRow from './components/BookRow.vue'
import PageCard from './components/PageCard.vue'
import { useBooks } from './composables/useBooks'

const { books, finishedCount, add } = useBooks()

// Finished books stay in the list, and can be hidden.
const hideFinished = ref(false)
const shown = computed(() => books.filter((book) => !(hideFinished.value && book.finished)))
</script>

<template>
  <PageCard title="Reading list">
    <AddBook @add="add" />
    <ul v-if="shown.length">
      <BookRow v-for="book in shown" :key="book.id" :book="book" @toggle="book.finished = !book.finished" />
    </ul>
    <p v-else>Nothing left to read.</p>

    <template #footer>
      <span>{{ finishedCount }} of {{ books.length }} finished</span>
      <label><input v-model="hideFinished" type="checkbox" /> Hide finished</label>
    </template>
  </PageCard>
</template>

<style scoped>
ul {
  padding: 0;
}
</style>

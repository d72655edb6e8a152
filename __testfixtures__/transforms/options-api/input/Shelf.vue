<script>
import paging from './paging'
import { clear } from './text'

export default {
  mixins: [paging],
  data() {
    const books = ['Emma', 'Dune', 'Kim']
    return { books, filter: 'm' }
  },
  computed: {
    items() {
      return this.books.filter((book) => book.includes(this.filter))
    },
  },
  watch: {
    page(page) {
      console.log(`the shelf is at ${page}`)
    },
  },
  created() {
    console.log('the shelf is ready')
  },
  methods: {
    turned() {
      clear(this, 'filter')
    },
  },
}
</script>

<template>
  <button class="turn" @click="next">{{ visible }} of {{ items.length }}</button>
</template>

import { computed, reactive } from 'vue'

export interface Book {
  id: number
  title: string
  finished: boolean
}

export function useBooks() {
  const books = reactive<Book[]>([
    { id: 1, title: 'Middlemarch', finished: true },
    { id: 2, title: 'The Moonstone', finished: false },
  ])
  const finishedCount = computed(() => books.filter((book) => book.finished).length)

  function add(title: string) {
    books.push({ id: books.length + 1, title, finished: false })
  }

  return { books, finishedCount, add }
}

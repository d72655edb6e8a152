import { createRouter, createWebHistory } from 'vue-router'
import Shelf from './views/Shelf.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Shelf },
    { path: '/books/:title', component: () => import('./views/Book.vue'), props: true },
  ],
})

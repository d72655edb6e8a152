import { createRouter, createWebHashHistory } from 'vue-router'
import store from './store'
import Login from './Login.vue'
const router = createRouter({ history: createWebHashHistory(), routes: [
  { path: '/login', name: 'login', component: Login },
  { path: '/', component: () => import('./Notes.vue'), meta: { auth: true } } ] })
router.beforeEach((to, from, next) => { if (to.matched.some((r) => r.meta.auth) && !store.getters['auth/loggedIn']) next({ name: 'login', query: { next: to.fullPath } }); else next() })
export default router

import { createRouter, createWebHistory } from 'vue-router'
import Account from './pages/Account.vue'
import Orders from './pages/Orders.vue'
import Teas from './pages/Teas.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Teas },
    { path: '/account', component: Account },
    // No link leads here.
    { path: '/orders', component: Orders, meta: { staffOnly: true } },
  ],
})

router.beforeEach((to) => (to.meta.staffOnly && !sessionStorage.getItem('staff') ? '/account' : true))

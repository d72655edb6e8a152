import { createRouter, createWebHistory } from 'vue-router'
import { h } from 'vue'
export default createRouter({ history: createWebHistory(), routes: [{ path: '/', component: { render: () => h('p', 'home') } }, { path: '/done', component: () => import('./Done.vue') }] })

import { createRouter, createWebHistory, type NavigationGuardWithThis, type RouteLocationNormalized, type RouteRecordRaw } from 'vue-router'
import { RouterView } from 'vue-router'
import HomePage from './HomePage.vue'

declare module 'vue-router' {
  interface RouteMeta {
    title?: string
  }
}

const trim: NavigationGuardWithThis<undefined> = (to) => (to.query.utm ? { path: to.path, query: {} } : true)
const titleOf = (route: RouteLocationNormalized): string => route.meta.title ?? 'Shop'

const routes: Array<RouteRecordRaw> = [
  { path: '/', component: HomePage },
  {
    path: '/orders',
    // Only groups its children.
    component: RouterView,
    meta: { title: 'Orders' },
    children: [
      {
        path: ':id(\\d+)',
        name: 'order',
        component: () => import('./OrderPage.vue'),
        props: (route) => ({ id: Number(route.params.id), 'data-from': 'table' }),
        beforeEnter: [trim],
      },
    ],
  },
  { path: '/:rest(.*)*', redirect: { path: '/' } },
]

export const router = createRouter({ history: createWebHistory(), routes })

router.afterEach((to) => {
  document.title = titleOf(to)
})

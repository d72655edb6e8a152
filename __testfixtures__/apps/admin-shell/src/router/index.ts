import { h, resolveComponent, defineComponent, type Component } from 'vue'
import { createRouter, createWebHistory, RouterView, type RouteRecordRaw, type Router, type NavigationGuardNext, type RouteLocationNormalized } from 'vue-router'
import Layout from '../layout/index.vue'

declare module 'vue-router' {
  interface RouteMeta { title?: string; hidden?: boolean; layout?: Component; keep?: boolean }
}
const views = import.meta.glob('../views/**/*.vue')
const view = (name: string) => views[`../views/${name}.vue`]
export type AppRoute = Omit<RouteRecordRaw, 'children'> & { children?: AppRoute[] }
export const routes: RouteRecordRaw[] = [
  { path: '/', name: 'root', component: Layout, redirect: '/home', children: [
    { path: 'home', name: 'Home', component: view('home/index'), meta: { title: 'Home', keep: true } },
    { path: 'sys', component: RouterView, meta: { title: 'System' }, redirect: { name: 'Users' }, children: [
      { path: 'users/:id?', name: 'Users', component: () => import('@/views/sys/users.vue'), meta: { title: 'Users' } },
      { path: 'deep', meta: { title: 'Deep' }, component: { render: () => h(resolveComponent('router-view')) }, children: [{ path: '', name: 'Deep', component: defineComponent({ setup: () => () => h('p', 'deep') }), meta: { title: 'Leaf' } }] },
    ] },
    { path: '/redirect/:path(.*)', component: view('redirect'), meta: { hidden: true } },
  ] },
]
const router = createRouter({ history: createWebHistory(import.meta.env.BASE_URL), routes, scrollBehavior: () => ({ left: 0, top: 0 }) })
let loaded = false
export function setupGuards(router: Router) {
  router.beforeEach(async (to: RouteLocationNormalized, _from, next: NavigationGuardNext) => {
    if (loaded) return next()
    await new Promise((r) => setTimeout(r, 5))
    loaded = true
    for (const name of ['reports']) router.addRoute('root', { path: name, name, component: () => import(`../views/${name}.vue`), meta: { title: name } })
    router.addRoute({ path: '/:pathMatch(.*)*', component: () => import('../views/404.vue') })
    next({ ...to, replace: true })
  })
  router.afterEach((to) => { document.title = to.meta.title ?? 'none' })
}
export default router

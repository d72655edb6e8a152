<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { useRoute, useRouter, onBeforeRouteUpdate, type RouteLocationMatched } from 'vue-router'
import Item from './Item.vue'
import { routes } from '../router'
const route = useRoute()
const { push, replace, currentRoute, getRoutes } = useRouter()
const tags = ref<{ path: string; title?: string; name?: string }[]>([])
const crumbs = computed(() => route.matched.filter((r: RouteLocationMatched) => r.meta.title))
const cached = computed(() => tags.value.map((t) => t.name!).filter(Boolean))
watch(route, (r) => console.log('route', r.fullPath))
watch(currentRoute, (r) => { if (!r.meta.hidden && !tags.value.some((t) => t.path === r.path)) tags.value.push({ path: r.path, title: r.meta.title, name: r.name as string }) }, { immediate: true })
onBeforeRouteUpdate((to) => console.log('update', to.path))
function close(i: number) { const [t] = tags.value.splice(i, 1); if (t.path === route.path) push(tags.value.at(-1)?.path ?? '/') }
</script>
<template>
  <nav><Item v-for="r in routes[0].children" :key="r.path" :item="r" base="" /> {{ getRoutes().length }}</nav>
  <ol><li v-for="c in crumbs" :key="c.path"><router-link :to="c.redirect as string || c.path">{{ c.meta.title }}</router-link></li></ol>
  <div>
    <router-link v-for="(t, i) in tags" :key="t.path" ref="tagRefs" :to="{ path: t.path }" class="tag" :class="{ on: t.path === $route.path }" @click.middle="close(i)" @contextmenu.prevent="console.log('menu')">{{ t.title }}<b @click.prevent.stop="close(i)">x</b></router-link>
  </div>
  <button id="refresh" @click="replace({ path: '/redirect' + route.path, query: route.query })">refresh</button>
  <router-view v-slot="{ Component, route }">
    <keep-alive :include="cached"><component :is="Component" v-if="route.meta.keep" :key="route.path" /></keep-alive>
    <component :is="Component" v-if="!route.meta.keep" :key="route.path" />
  </router-view>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import AppLink from './AppLink.vue'
import TrailLine from './TrailLine.vue'

const router = useRouter()
const depth = computed(() => router.currentRoute.value.matched.length)
</script>

<template>
  <nav>
    <router-link id="home" to="/" exact replace="" @click="console.log('going home')">Home</router-link>
    <AppLink id="first" to="/orders/1?utm=mail" active-class="here">First</AppLink>
    <AppLink id="outside" to="#outside">Outside</AppLink>
    <router-link v-slot="{ isActive }" id="second" :to="{ name: 'order', params: { id: 2 } }">
      {{ isActive ? 'Here' : 'Second' }}
    </router-link>
    <component :is="depth ? 'router-link' : 'span'" id="lost" to="/no/such/page">Lost</component>
    <button id="back" @click="$router.back()">Back from {{ depth }}</button>
  </nav>
  <TrailLine :route="$route" />
  <router-view v-slot="{ Component }">
    <template v-if="Component">
      <transition mode="out-in" :duration="0">
        <div :key="String($route.name)"><component :is="Component" /></div>
      </transition>
    </template>
  </router-view>
</template>

<style scoped>
a {
  margin-right: 6px;
}
h1 {
  color: teal;
}
</style>

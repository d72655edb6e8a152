<template>
  <router-link to="/7" active-class="here">Seven</router-link>
  <button @click="$router.back()">Back from {{ $route.path }}</button>
  <router-view />
</template>

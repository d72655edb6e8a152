<template>
  <form @submit.prevent="go"><input v-model="name" /><button id="login" :disabled="!name">Log in</button></form>
</template>
<script>
import Vuex from 'vuex'
import { LOGIN } from './store/types'
export default {
  computed: { name: { get() { return this.$store.state.auth.form.name }, set(v) { this.$store.commit('auth/name', v) } } },
  methods: { ...Vuex.mapActions('auth', [LOGIN]), go() { this[LOGIN]().then((r) => { console.log(r); this.$router.replace(this.$route.query.next || '/') }) } },
}
</script>

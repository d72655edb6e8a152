<template>
  <section>
    <h2>{{ user && user.name }} {{ plus }} {{ alias }} {{ size }}</h2>
    <ul><li v-for="n in notes" :key="n">{{ n }}</li></ul>
    <button id="note" @click="add('n' + notes.length)">note</button>
    <button id="inc" @click="inc">inc</button>
    <button id="inc2" @click="bump(2)">inc</button>
    <button id="logout" @click="logout">out</button>
  </section>
</template>
<script>
import { mapState, mapGetters, mapMutations, mapActions } from 'vuex'
export default {
  data: () => ({ local: 10 }),
  beforeCreate() { this.$store.registerModule('notes', { namespaced: true, state: () => ({ list: [] }), getters: { size: (s) => s.list.length }, mutations: { add: (s, n) => s.list.push(n) } }) },
  created() { this.off = this.$store.subscribe((m) => console.log('mut ' + m.type)) },
  unmounted() { this.off(); this.$store.unregisterModule('notes') },
  computed: { ...mapState({ user: (s) => s.auth.user, alias: 'count', plus(state) { return state.count + this.local }, notes: ({ notes }) => notes.list }), ...mapGetters({ size: 'notes/size' }), ...mapGetters('auth', ['loggedIn']) },
  watch: { loggedIn(v) { if (!v) this.$router.push('/login') }, '$store.state.count'(n, o) { console.log(`${o}->${n}`) } },
  methods: { ...mapMutations(['inc']), ...mapMutations('notes', ['add']), ...mapMutations({ bump(commit, n) { commit('inc', n + this.local) } }), ...mapActions('auth', { logout: 'logout' }) },
}
</script>

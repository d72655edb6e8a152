<template><Users :url="url" @ready="log" /><Admins id="admins" @ready="log" /><button id="url" @click="url += 'x'">url</button></template>
<script>
import Users from './Users.vue'
import Admins from './Admins.vue'
export default { components: { Users, Admins }, data: () => ({ url: 'u' }), methods: { log(n) { console.log(n) } } }
</script>

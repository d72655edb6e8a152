<script setup lang="ts">
import { useSession } from './stores'
const session = useSession()
</script>
<template><p>Done {{ session.where }} {{ session.theme }}</p></template>

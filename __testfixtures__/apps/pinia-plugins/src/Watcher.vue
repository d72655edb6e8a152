<script setup lang="ts">
import { onUpdated, watch } from 'vue'
import { storeToRefs } from 'pinia'
import { useCart } from './stores'
const cart = useCart()
const { count, note } = storeToRefs(cart)
watch(count, (n) => console.log(`before ${n}`))
cart.$subscribe((m) => console.log(`sub ${m.type} dom=${document.querySelector('#n')?.textContent}`))
cart.$subscribe((m) => console.log(`sync ${m.type}`), { flush: 'sync' })
cart.$subscribe((m) => console.log(`post ${m.type} dom=${document.querySelector('#n')?.textContent}`), { flush: 'post' })
watch(count, (n) => console.log(`after ${n}`))
cart.$onAction(({ name, args, after, onError }) => { console.log(`act ${name} ${args}`); after((r) => console.log(`did ${name} ${r}`)); onError((e) => console.log(`err ${(e as Error).message}`)) })
onUpdated(() => console.log('updated'))
</script>
<template><p><b id="n">{{ count }}</b><input v-model="note" /></p></template>

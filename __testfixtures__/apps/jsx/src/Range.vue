<script setup>
const from = defineModel('from')
const [to, mods] = defineModel('to')
const label = defineModel()
</script>
<template><div><button id="from" @click="from++">{{ from }}</button><button id="to" @click="to += mods.big ? 10 : 1">{{ to }}</button><input id="label" v-model="label" /><slot name="foot" :span="to - from" /></div></template>

<script setup>
import { onMounted, ref } from 'vue'
import Tab from './Tab.vue'
import Tabs from './Tabs.vue'

const extra = ref()
const names = ref(['one', 'two'])
const tabs = ref([])
onMounted(() => console.log(tabs.value.map((tab) => tab.$el.localName).join()))
</script>

<template>
  <Tabs>
    <Tab tab-title="First">First body</Tab>
    <Tab v-if="extra" tab-title="Extra">{{ extra.text }}</Tab>
  </Tabs>
  <Tab v-for="name in names" :key="name" ref="tabs" :tab-title="name"><i v-if="extra">{{ name }}</i></Tab>
  <button id="extra" @click="extra = extra ? undefined : { text: 'More' }">{{ tabs.length }}</button>
</template>

<script setup lang="ts">
import { defineAsyncComponent, ref, shallowRef, type Component } from 'vue'
import NoteTab from './NoteTab.vue'

// Downloaded when it is first shown.
const SketchTab = defineAsyncComponent(() => import('./SketchTab.vue'))
const tab = shallowRef<Component>(NoteTab)
const current = ref<{ label: string }>()
</script>

<template>
  <button id="tab" @click="tab = tab === NoteTab ? SketchTab : NoteTab">After {{ current?.label }}</button>
  <keep-alive :include="['NoteTab', 'SketchTab']">
    <component :is="tab" ref="current" class="tab" />
  </keep-alive>
</template>

<script setup lang="ts">
import { ref } from 'vue';
import { openDialog, Panel, Picker, Rows, Trigger } from 'vue-router-kit';
import Card from './Card.vue';
import Note from './Note.vue';
import Switch from './Switch.vue';

const open = ref(false);
const picked = ref<unknown>();

function pick(value: number) {
  picked.value = `${typeof value} ${value}`;
}
</script>

<template>
  <Panel>
    <Switch id="bound" v-model:open="open" label="Door" class="wide" @after-flip="console.log('flipped', open)" />
    <Switch id="free" label="Window" @click="console.log('clicked')" />
    <kit-choices>
      <kit-choice v-for="size in ['S', 'M']" :key="size" :title="size">Size {{ size }}</kit-choice>
    </kit-choices>
    <Trigger><Note id="own" text="Trigger" /></Trigger>
    <Card><template #top-bar>Bar</template></Card>
    <Rows>
      <template #row="{ props }"><Panel v-bind="props">Row</Panel></template>
    </Rows>
    <Picker @pick="pick as any">
      <option v-for="count in 2" :key="count" :value="count">{{ count }}</option>
    </Picker>
    <output>{{ picked }}</output>
    <button id="dialog" @click="openDialog(Note, { text: 'Dialog', onRead: () => console.log('read') })">Open</button>
  </Panel>
</template>

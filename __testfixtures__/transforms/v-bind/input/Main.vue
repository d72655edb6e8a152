<script setup lang="ts">
import { ref } from 'vue'

const on = ref(false)
const title = ref('Save')
const picture = ref('')
const rows = [{ name: 'a' }, { name: 'b' }]
</script>

<template>
  <label for="code" tabindex="0" :title>Code</label>
  <input id="code" maxlength="3" value="abc" readonly />
  <input class="bound" :value="title" :disabled="on" />
  <input type="checkbox" :checked="on" :indeterminate.prop="!on" />
  <textarea rows="1">first</textarea>
  <textarea rows="1">now {{ title }}</textarea>
  <p contenteditable>Click {{ title }}!</p>
  <p class="note" :contenteditable="true">Click {{ title }}!</p>
  <b v-for="state in JSON.parse('[true, false, null]')" :active="state" />
  <img :src="on ? undefined : ''" alt="" />
  <svg viewBox="0 0 9 9" width="9"><path d="M0 0h9" stroke-linecap="round" strokeWidth="4" /></svg>
  <img :src="picture" alt="" />
  <a href="javascript:;" @click="on = !on; title = 'Saved'">Toggle</a>
  <i v-for="row in rows" :key="row.name" :[on?`title`:`lang`]="row.name">{{ row.name }}</i>
</template>

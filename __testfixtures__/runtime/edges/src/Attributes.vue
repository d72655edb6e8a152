<script setup>
import { ref } from 'vue'
import { Badge } from './badge'
import Relay from './Relay.vue'
import TextBox from './TextBox.vue'

const on = ref(false)
const count = ref(0)
const price = ref(1)
const say = (text) => console.log(text)
</script>

<template>
  <section>
    <button id="flip" @click="on = !on">Flip</button>
    {{ count }}
    <button id="count" :title="count > 0 && 'counted'" :lang="on" @click="count++">Count</button>
    <p hidden>Hidden</p>
    <component :is="'a'" href="#file" download>Save</component>
    <Badge :level="count" class="badge">Level</Badge>
    <TextBox
      id="box"
      :title="on && 'open'"
      :readonly="on"
      @change="say(`change ${$event.target.value}`)"
      @keydown.enter="say('enter')"
      @mouseenter="say('hover')"
      @focus.once="say('first focus')"
    />
    <Relay id="relay" v-model:price.number="price" :size="count" class="outer" @click.stop="say('relay')" />
    <template v-if="on">
      <template v-if="count">first<input id="nested" /></template>
      <i v-else>none</i>
    </template>
    <template v-else>second<input id="other" /></template>
  </section>
</template>

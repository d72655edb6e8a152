<script setup>
import { reactive, ref } from 'vue'

const form = reactive({ secret: 'a', locked: false, size: null, short: 'ab', tags: [] })
const type = ref('password')
const sizes = ref([])
const say = (text) => console.log(text)
</script>

<template>
  <form id="form" @submit.prevent @change="say(`form ${$event.target.id}`)" @click="say('form click')">
    <input id="secret" v-model="form.secret" :type="type" />
    <button id="reveal" type="button" @click="type = 'text'; sizes = [0, 1]; form.size = 0">Reveal</button>
    <input id="locked" v-model="form.locked" type="checkbox" @click.prevent />
    <select id="size" v-model="form.size" @change="say(`size ${form.size}`)" @input.stop>
      <option disabled value="">Choose</option>
      <option v-for="size in sizes" :key="size" :value="size">Size {{ size }}</option>
    </select>
    <input id="short" :value="form.short" @input="form.short = $event.target.value.slice(0, 3)" />
    <label id="tag" @click.stop><input v-model="form.tags" type="checkbox" :value="{ id: 1 }" /> Tag</label>
    <input id="file" type="file" @change="say($event.target.files.length)" />
    <button id="reset" type="reset">Reset</button>
    <pre>{{ form }}</pre>
  </form>
</template>

<script setup lang="ts">
import { ref } from 'vue'

const name = ref('')
const field = ref<HTMLInputElement>()

function signIn() {
  if (name.value === 'staff') sessionStorage.setItem('staff', 'yes')
  name.value = ''
  field.value?.focus()
}
</script>

<template>
  <main>
    <input ref="field" v-model="name" placeholder="Name" autofocus />
    <button @click="signIn">Sign in</button>
  </main>
</template>

<script>
import { onMounted } from 'vue'
import { seeded } from './mixins/forms'
import logged from './mixins/logged'

export default {
  mixins: [seeded, logged],
  setup() {
    onMounted(() => console.log('setup: mounted'))
  },
  methods: { makeSeed: () => 42 },
}
</script>

<template>
  <button id="seeded" @click="log(seed)">{{ lines }}</button>
</template>

<script>
import { dirty, sorting } from './mixins'
import Edits from './Edits.vue'

export default {
  components: { Edits },
  mixins: [sorting, dirty],
  stamp: 'table',
  data: () => ({ rows: [{ name: 'Bo', age: 30 }, { name: 'Al', age: 4 }], note: 'private' }),
  watch: {
    sign(sign) {
      console.log(`table: sign ${sign}`)
    },
  },
  created() {
    console.log('table: created')
  },
  mounted() {
    console.log('table: mounted')
  },
  methods: {
    stampText: () => 'a table',
    compare: (a, b) => String(a).length - String(b).length || String(a).localeCompare(b),
  },
}
</script>

<template>
  <section>
    <input ref="head" />
    <button id="flip" @click="flip">{{ descending }} {{ locale }} {{ note }}</button>
    <button id="key" @click="key = 'age'">{{ sorted.map((row) => row.name).join() }}</button>
    <button id="row" @click="rows.push({ name: 'Cyd', age: 100 }), edits++">{{ lines.join() }}</button>
    <button id="save" @click="save">{{ saved }} of <Edits /></button>
  </section>
</template>

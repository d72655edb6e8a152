<template>
  <div><input ref="input" v-model="form.name" @keyup.enter="run(save)" /><button class="next" @click="query.page++">{{ query }} {{ empty }} {{ busy }} {{ $can && $can() }}</button><ul><Row v-for="r in rows" :key="r.name" :row="r" /></ul></div>
</template>
<script>
import { crud } from './mixins'
import Row from './Row.vue'
export default {
  name: 'Users', permission: 'edit', components: { Row }, mixins: [crud], emits: ['ready'],
  props: { defaults: { default: () => ({ size: 2 }) } },
  methods: { blank: () => ({ name: '' }), source() { return [this.url + this.query.page] }, mapRow: (name) => ({ name }), changed() { console.log('users changed', this.total) } },
}
</script>

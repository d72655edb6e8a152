<template><li v-mark @click="reload">{{ row.name }} {{ list.total }} {{ over }} <Star /></li></template>
<script>
import { hover } from './mixins'
export default { mixins: [hover], inject: ['list', 'reload'], props: ['row'], cleanup() { console.log('bye', this.row.name) } }
</script>

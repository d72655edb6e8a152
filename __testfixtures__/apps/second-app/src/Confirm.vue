<template><div v-if="shown" class="confirm">{{ text }}{{ extra }} {{ lang }}<button id="ok" @click="$emit('answer', true)">{{ ok }}</button></div></template>
<script>
export default { props: ['text', 'ok'], emits: ['answer'], inject: { lang: { default: 'none' } }, data: () => ({ shown: false, extra: '' }), methods: { open() { this.shown = true } }, unmounted() { console.log('confirm gone') } }
</script>

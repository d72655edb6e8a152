<script>
export default { inject: ['form'], stamp: 'edits' }
</script>

<template>
  <b>{{ form.edits }}</b>
</template>

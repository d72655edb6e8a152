<template>
  <p>
    <input ref="field" />
    <button @click="$refs.field.focus()">{{ $attrs.lang }}</button>
  </p>
</template>

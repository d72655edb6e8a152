<template>
  <section>
    <slot>Nothing yet</slot>
    <small>{{ $slots.default ? 'given' : 'absent' }}</small>
  </section>
</template>

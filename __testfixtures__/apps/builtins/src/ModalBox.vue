<script setup lang="ts">
defineProps<{ open: boolean }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <Teleport to="body">
    <Transition name="modal" :duration="400" v-on:before-enter="console.log('opening')">
      <div v-if="open" class="veil" @click.self="$emit('close')">
        <slot />
        <button id="close" @click="$emit('close')">Close</button>
      </div>
    </Transition>
  </Teleport>
</template>

<style scoped>
.veil {
  background: lavender;
}
.modal-leave-active {
  color: gray;
}
</style>

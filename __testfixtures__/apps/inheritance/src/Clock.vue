<template>
  <button id="clock" @click="tick">{{ hour }} of {{ hours }}</button>
</template>

<script src="./Clock.js"></script>

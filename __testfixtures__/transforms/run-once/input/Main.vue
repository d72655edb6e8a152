<script setup lang="ts">
import { reactive } from 'vue';
import { useCounter } from './useCounter';

class Ticket {
  last = 0;
}

const { count, add } = useCounter();
const player = reactive({ points: 0, home: { city: 'Oslo' } });
const { points: atStart } = player;
const { home: { city } } = player;
const ticket: Ticket = new Ticket();
const sizes = ['s', 'm'];

console.log('set up');
for (const size of sizes) ticket.last += size.length;

function play() {
  add();
  player.points++;
  player.home.city = 'Turku';
  ticket.last++;
}
</script>

<template>
  <button @click="play">{{ count }} {{ atStart }} {{ city }} {{ ticket.last }}</button>
</template>

<script setup lang="ts">
import { useLoans } from '../loans'

const props = defineProps<{ title: string }>()
const { loans, reader } = useLoans(props.title)
</script>

<template>
  <span>
    <RouterLink :id="title" :to="`/books/${title}`">{{ title }}</RouterLink>
    <button :id="`lend-${title}`" @click.stop="loans.push(title)">Lend</button>
    <Badge><template v-if="loans.includes(title)">{{ reader }}</template></Badge>
  </span>
</template>

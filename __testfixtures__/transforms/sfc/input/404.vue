<template>
    <p class="lost">
        Not found
    </p>
</template>

<style>
.lost::before { content: '!'; }
</style>

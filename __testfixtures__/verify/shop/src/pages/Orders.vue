<template>
  <main><h1>Open orders</h1></main>
</template>

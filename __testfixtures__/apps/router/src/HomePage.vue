<template>
  <h1>Home {{ $route.redirectedFrom?.path }}</h1>
</template>

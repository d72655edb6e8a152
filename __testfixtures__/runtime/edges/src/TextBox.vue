<template>
  <input title="own" />
</template>

<template>
  <b class="badge"><slot>none</slot></b>
</template>

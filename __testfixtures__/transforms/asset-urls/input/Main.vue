<template>
  <img src="./dot.svg" alt="" />
  <img srcset="./dot.svg 1x, ./dot.svg 2x" alt="" />
  <svg width="4" height="4"><use href="#dot" /></svg>
</template>

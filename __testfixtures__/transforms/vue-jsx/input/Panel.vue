<template>
  <fieldset><legend><slot name="title" /></legend><slot /></fieldset>
</template>

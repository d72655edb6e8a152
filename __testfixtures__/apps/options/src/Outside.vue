<template src="./outside.html"></template>
<script src="./outside-options.js"></script>

<template>
  <header>
    <b>Leaf &amp; Kettle</b>
    <RouterLink to="/">Teas</RouterLink>
    <RouterLink to="/account">Account</RouterLink>
  </header>
  <RouterView />
</template>

<style>
body { margin: 0; font: 18px/1.6 sans-serif; background: #fbf8f1; }
header { display: flex; gap: 24px; padding: 16px 32px; background: #24483a; color: white; }
header a { color: #d9ecd9; }
main { padding: 8px 32px; }
button, input { font: inherit; }
</style>

<script>
export default { data: () => ({ items: ['map'], done: false }) }
</script>

<template lang="pug">
  mixin boxed
    fieldset
      block

  //- Only the author sees this.
  section#packing.list(:class="{ done }", data-note="a & b", hidden=false)
    h4 To pack: #[b {{ items.length }}] &amp; more
    +boxed
      button#pack(
        type="button"
        @click=`items.push(
          "rope")`
      ) Add
      label: input(type="checkbox" v-model="done" required)
    p(v-for="item in items")
      | One
      |
      i {{ item }}
      = ' <sic>'
    pre.
      two
        lines
</template>

<script>
export default {
  mounted(el, binding) {
    el.title = binding.value
  },
}
</script>

<script>
import { submit } from './submit'

const blank = () => ({ name: '', age: 1 })

export default {
  data() {
    return { ...blank(), sent: 0 }
  },
  computed: {
    summary() {
      return `${this.name} is ${this.age}`
    },
  },
  methods: {
    submit,
    reset() {
      Object.assign(this.$data, this.$options.data.apply(this))
    },
  },
}
</script>

<template>
  <input id="name" ref="field" v-model="name" @keyup.enter="submit" @keyup.esc="reset" />
  <output>{{ summary }}, sent {{ sent }}</output>
</template>

<script>
import { createNamespacedHelpers, mapActions, mapGetters, mapState } from 'vuex'

const loans = createNamespacedHelpers('loans')

export default {
  computed: {
    ...mapState(['town']),
    ...mapState('loans', { last: (state) => state.titles.at(-1) }),
    ...mapGetters({ count: 'loans/count' }),
  },
  methods: {
    ...mapActions('loans', ['borrow']),
    ...loans.mapMutations(['clear']),
    async borrowOne() {
      await this.borrow(`Volume ${this.count + 1}`)
      console.log(this.$store.state.loans.titles.join())
    },
  },
}
</script>

<template>
  <button id="borrow" @click="borrowOne">{{ count }} in {{ town }}, lately {{ last }}</button>
  <button id="return" @click="clear()">Return</button>
</template>

<script>
import { mapActions, mapState, mapStores, mapWritableState } from 'pinia'
import { useRadio } from './radio-store'

const watched = ['isLoud']

export default {
  data: () => ({ scale: 10 }),
  computed: {
    ...mapStores(useRadio),
    ...mapState(useRadio, watched),
    ...mapState(useRadio, {
      level: 'volume',
      percent(radio) {
        return radio.volume * this.scale
      },
    }),
    ...mapWritableState(useRadio, ['station']),
  },
  watch: {
    isLoud(isLoud) {
      console.log(`loud: ${isLoud}`)
    },
  },
  methods: mapActions(useRadio, ['turn']),
}
</script>

<template>
  <input id="station" v-model="station" />
  <button id="louder" @click="turn(2)">{{ radioStore.station }} at {{ level }}, {{ percent }}%</button>
  <button id="factory" @click="radioStore.$reset()">Reset</button>
</template>

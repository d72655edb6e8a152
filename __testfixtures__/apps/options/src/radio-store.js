import { defineStore } from 'pinia'

export const useRadio = defineStore('radio', {
  state: () => ({ volume: 3, station: 'News' }),
  getters: { isLoud: (state) => state.volume > 4 },
  actions: {
    turn(by) {
      this.volume += by
    },
  },
})

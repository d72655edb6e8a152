import { createStore } from 'vuex'

export const library = createStore({
  state: () => ({ town: 'Ely' }),
  modules: {
    loans: {
      namespaced: true,
      state: () => ({ titles: [] }),
      getters: { count: (state) => state.titles.length },
      mutations: { add: (state, title) => state.titles.push(title), clear: (state) => (state.titles = []) },
      actions: { borrow: ({ commit }, title) => Promise.resolve().then(() => commit('add', title)) },
    },
  },
})

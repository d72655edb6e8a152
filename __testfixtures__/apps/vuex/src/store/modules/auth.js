import * as types from '../types'
export default { namespaced: true, state: { user: null, form: { name: '' } },
  getters: { loggedIn: (s) => !!s.user },
  mutations: { [types.SET_USER](s, u) { s.user = u }, name(s, n) { s.form.name = n } },
  actions: { async [types.LOGIN]({ commit, state }) { await null; commit(types.SET_USER, { name: state.form.name }); return 'ok' }, logout: ({ commit }) => commit(types.SET_USER, null) } }

import { createStore } from 'vuex'
const files = import.meta.glob('./modules/*.js', { eager: true })
const modules = Object.fromEntries(Object.entries(files).map(([p, m]) => [p.match(/(\w+)\.js/)[1], m.default]))
export const key = Symbol()
export default createStore({ strict: true, modules, state: { count: 0 }, getters: { twice: (s) => s.count * 2 }, mutations: { inc(s, by = 1) { s.count += typeof by === 'number' ? by : 1 } },
  plugins: [(s) => { s.subscribeAction({ before: (a) => console.log('before ' + a.type), after: (a) => console.log('after ' + a.type) }); s.watch((st) => st.count, (n) => console.log('count ' + n)) }] })

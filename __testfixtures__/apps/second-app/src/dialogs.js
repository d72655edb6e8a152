import { createApp, createVNode, render } from 'vue'
import Confirm from './Confirm.vue'
export default {
  install(app, { ok }) {
    app.config.globalProperties.$confirm = (text) => new Promise((resolve) => {
      const host = document.body.appendChild(document.createElement('div'))
      const sub = createApp(Confirm, { text, ok, onAnswer(v) { sub.unmount(); host.remove(); resolve(v) } })
      const vm = sub.mount(host)
      vm.open()
      vm.extra = '!'
    })
    app.config.globalProperties.$toast = (text) => {
      const host = document.createElement('div')
      const vnode = createVNode(Confirm, { text, ok: 'Close', onAnswer: () => render(null, host) })
      vnode.appContext = app._context
      render(vnode, host)
      document.body.appendChild(host)
      vnode.component.proxy.open()
    }
  },
}

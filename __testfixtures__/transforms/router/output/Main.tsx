import { createApp, declared, observer, useMounted } from '@vueshift/runtime'
import { createMemoryHistory, createRouter } from '@vueshift/runtime/router'
import BookPage from './BookPage'
import PageShell from './PageShell'

export default observer(function Main() {
  // An app of its own, so that the other fixtures have no router.
  useMounted(() => {
    const routes = [{ path: '/:id?', component: BookPage }]
    createApp(PageShell).use(createRouter({ history: createMemoryHistory(), routes })).mount('#router-app')
  })

  return <div id="router-app" />
}, declared({ props: [] }))

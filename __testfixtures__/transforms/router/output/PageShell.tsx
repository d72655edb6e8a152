import { display, observer } from '@vueshift/runtime'
import { RouterLink, RouterView, useRoute, useRouter } from '@vueshift/runtime/router'

export default observer(function PageShell() {
  const route = useRoute()
  const router = useRouter()

  return (
    <>
      <RouterLink to="/7" activeClass="here">Seven</RouterLink>
      <button onClick={() => router.back()}>Back from {display(route.path)}</button>
      <RouterView />
    </>
  )
})

import { declared, display, observer } from '@vueshift/runtime'
import { useBeforeRouteUpdate, useRoute } from '@vueshift/runtime/router'

export default observer(function BookPage() {
  const route = useRoute()
  useBeforeRouteUpdate((to) => console.log(`from ${route.path} to ${to.path}`))

  return <h1>Book {display(route.params.id)}</h1>
}, declared({ props: [] }))

import { declared, observer } from '@vueshift/runtime'

export default observer(function Home() {
  return <i>home</i>
}, declared({ props: [] }))

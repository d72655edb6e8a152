import { declared, observer, Suspense } from '@vueshift/runtime'
import MemberCard from './MemberCard'

export default observer(function Main() {
  return (
    <Suspense
      fallback={<p>Loading</p>}
    >
      <MemberCard />
    </Suspense>
  )
}, declared({ props: [] }))

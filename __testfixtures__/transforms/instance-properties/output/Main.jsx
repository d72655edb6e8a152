import { declared, observer } from '@vueshift/runtime'
import Note from './Note'

export default observer(function Main() {
  return <Note lang="fi" />
}, declared({ props: [] }))

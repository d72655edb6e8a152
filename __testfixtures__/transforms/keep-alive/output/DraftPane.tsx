import { declared, observer, useActivated } from '@vueshift/runtime'

export default observer(function DraftPane() {
  useActivated(() => console.log('draft shown'))

  return <textarea />
}, declared({ name: 'DraftPane', props: [] }))

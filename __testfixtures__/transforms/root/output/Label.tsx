import { observer } from '@vueshift/runtime'

export interface LabelProps {
  strong: boolean
}

export default observer(function Label(props: LabelProps) {
  return (
    // Either one takes the class.
    props.strong ? (
      <b className="own">strong</b>
    ) : (
      <i>soft</i>
    )
  )
})

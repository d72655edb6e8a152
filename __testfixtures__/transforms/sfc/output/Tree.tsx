import { observer } from '@vueshift/runtime'

export interface TreeProps {
  depth: number
}

const Tree = observer(function TreeBody(props: TreeProps) {
  return (
    <ul>
      <li>{props.depth}{!!props.depth && <Tree depth={props.depth - 1} />}</li>
    </ul>
  )
})

export default Tree

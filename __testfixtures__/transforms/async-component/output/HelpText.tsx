import { declared, observer } from '@vueshift/runtime'

export interface HelpTextProps {
  topic: string
}

export default observer(function HelpText(props: HelpTextProps) {
  return <p>All about {props.topic}</p>
}, declared({ props: ['topic'] }))

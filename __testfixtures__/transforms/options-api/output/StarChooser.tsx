import { declared, display, observer, useInherited, useMembers, useVRef, useWatch } from '@vueshift/runtime'
import Chooser from './Chooser'

export interface StarChooserProps {
  note?: string
}

export default observer(function StarChooser(props: StarChooserProps) {
  const { choose, others, label } = useInherited(Chooser)

  const marks = useVRef(['*'])

  useMembers(() => ({ marks }))

  useWatch<any, boolean>(() => props.note, (note: string, before: string) => {
    console.log(note, before, others.value.filter((title) => title.length > 1).length)
  }, { immediate: true })

  return (
    <button className="star" onClick={() => choose(others.value[0])}>{display(label())}</button>
  )
}, declared({ props: ['note'] }))

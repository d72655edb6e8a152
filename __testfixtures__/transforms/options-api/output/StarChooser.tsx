import { declared, display, observer, useCreated, useMembers, useMixins, useVRef, useWatch } from '@vueshift/runtime'
import Chooser from './Chooser'

export interface StarChooserProps {
  note?: string
}

export default observer(function StarChooser(props: StarChooserProps) {
  const instance = useMixins(Chooser)

  const marks = useVRef(['*'])

  useMembers(() => ({ marks }))

  useWatch<any, boolean>(() => props.note, (note: string, before: string) => {
    console.log(note, before, instance.others.filter((title) => title.length > 1).length)
  }, { immediate: true })

  useCreated()

  return (
    <button className="star" onClick={() => instance.choose(instance.others[0])}>{display(instance.label())}</button>
  )
}, declared({ props: ['note'] }))

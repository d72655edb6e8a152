import {
  attach,
  cx,
  declared,
  elementProps,
  Lazy,
  model,
  observer,
  show,
  templateRef,
  toNode,
  useComputed,
  useSetup,
  useSlots,
  useVRef,
} from '@vueshift/runtime'
import Field from './Field'
import Panel from './Panel'

export interface SearchProps {
  words: string[]
  onPick?: (...args: any[]) => void
}

export default observer(function Search(props: SearchProps) {
  const slots = useSlots()

  const query = useVRef('')
  const note = useVRef('')
  const box = useVRef<HTMLInputElement>()
  const hits = useComputed(() => props.words.filter((word) => word.includes(query.value)))
  const link = useSetup(() => ({ class: 'link', tabindex: 0 }))

  return (
    <Panel
      renderTitle={() => <label htmlFor="query">{hits.value.length} hits</label>}
    >
      <Lazy>{() => (
        <>
          <input id="query" ref={attach(templateRef(box), model(query, { trim: true }))} maxLength={9} required />
          {/* Kept in the page. */}
          <p ref={show(!hits.value.length)} style={{ color: 'red' }}>None</p>
          {toNode(hits.value.map((word) => (
            <a {...elementProps('a', link, {
              className: cx(word, { only: hits.value.length === 1 }),
              onClick: () => props.onPick?.(word),
            })}>
              {slots.default?.({ word })}
            </a>
          )))}
          <Field text={note.value} onUpdateText={(value: any) => (note.value = value)} onDone={() => box.value?.focus()} />
          <Panel renderTitle={() => toNode([<b>Note</b>, ': '])}><i dangerouslySetInnerHTML={{ __html: note.value }} /></Panel>
        </>
      )}</Lazy>
    </Panel>
  )
}, declared({ props: ['words'], emits: ['pick'] }))

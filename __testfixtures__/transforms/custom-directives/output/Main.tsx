import { declared, directive, observer, useStable, useVRef, type Directive } from '@vueshift/runtime'

export default observer(function Main() {
  const tone = useVRef('teal')
  const vPaint: Directive<HTMLElement, string> = useStable((element, { arg, value, modifiers }) => {
    element.style.setProperty(arg ?? 'color', value)
    element.title = Object.keys(modifiers).join()
  })

  return (
    <button ref={directive(vPaint, tone.value, { arg: 'background-color', modifiers: { soft: true } })} onClick={() => (tone.value = 'gold')}>Paint</button>
  )
}, declared({ props: [] }))

import { directive, observer, useSetup, useStable, useVRef, type Directive } from '@vueshift/runtime'

export default observer(function Main() {
  const tone = useVRef('teal')
  const vPaint: Directive<HTMLElement, string> = useStable((element, { arg, value, modifiers }) => {
    element.style.setProperty(arg ?? 'color', value)
    element.title = Object.keys(modifiers).join()
  })
  const vRemember: Directive<HTMLElement> = useSetup(() => ({
    beforeUpdate(element) {
      element.title = `was ${element.textContent}`
    },
  }))

  return (
    <>
      <button ref={directive(vPaint, tone.value, { arg: 'background-color', modifiers: { soft: true } })} onClick={() => (tone.value = 'gold')}>Paint</button>
      <p ref={directive(vRemember)}>{tone.value}</p>
    </>
  )
})

import { observer, Transition, TransitionGroup, useVRef } from '@vueshift/runtime'

export default observer(function Main() {
  const steps = useVRef(['Pack'])
  const note = (element: Element) => console.log(`entered ${element.textContent}`)

  return (
    <>
      <button onClick={() => steps.value.push('Ship')}>Next</button>
      <Transition appear css={false} onAfterEnter={note}>
        {steps.value.length > 1 ? (
          <p key="if">On its way</p>
        ) : (
          <p key="else">At home</p>
        )}
      </Transition>
      <TransitionGroup tag="ol" name="step" className="steps">
        {steps.value.map((step, index) => (
          <li key={index}>{step}</li>
        ))}
      </TransitionGroup>
    </>
  )
})

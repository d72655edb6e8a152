import { observer } from '@vueshift/runtime'

export interface StepperProps {
  /** Negative goes back. */
  onStepBy?: (amount: number) => void
  onDone?: () => void
}

export default observer(function Stepper(ownProps: StepperProps) {
  function finish(props: number) {
    ownProps.onStepBy?.(props)
    ownProps.onDone?.()
  }

  return <button className="step" onClick={() => finish(2)}>Step</button>
})

// What CSS cannot find out for itself, handed to it as custom properties.

/** Where the inline and block axes point on the screen, each as an x and a y of -1, 0 or 1. */
export function readAxes(element: HTMLElement): void {
  const { writingMode, direction } = getComputedStyle(element);
  const vertical = /^(vertical|sideways)/.test(writingMode);
  const inline = (direction === 'rtl') === (writingMode === 'sideways-lr') ? 1 : -1;
  const block = vertical && writingMode.endsWith('rl') ? -1 : 1;
  setVariables(element, {
    '--vs-inline-x': vertical ? 0 : inline,
    '--vs-inline-y': vertical ? inline : 0,
    '--vs-block-x': vertical ? block : 0,
    '--vs-block-y': vertical ? 0 : block,
  });
}

/** The size that the element has when it is shown and at rest. */
export function measure(element: HTMLElement): void {
  const { transitionPhase, transitionPose } = element.dataset;
  Object.assign(element.dataset, { transitionPhase: 'entered', transitionPose: 'in' });
  const { inlineSize, blockSize } = getComputedStyle(element);
  Object.assign(element.dataset, { transitionPhase, transitionPose });
  setVariables(element, { '--vs-inline-size': inlineSize, '--vs-block-size': blockSize });
}

function setVariables(element: HTMLElement, variables: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(variables)) element.style.setProperty(name, `${value}`);
}

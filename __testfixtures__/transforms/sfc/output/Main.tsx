// Shown on the start page.

import { css, display, domProps, observer, ref, useComputed, useVRef } from '@vueshift/runtime'
import Tree from './Tree'
import NotFound from './404'
import './Main.css'

/** Shared by all instances. */
export const visits = ref(0)

const SIZES = ['s', 'm'] as const
type Size = (typeof SIZES)[number]

export default observer(function Main() {
  const size = useVRef('s' as Size)
  const first = <T,>(list: readonly T[]) => list[0]
  const banner = useComputed(() => `one
  two ${size.value}`)
  const cssVars = useComputed(() => ({ '--size-s-teal-13a99c17': size.value === 's' ? 'teal' : 'navy' }))

  return (
    <>
      {/* Counts every visit. */}
      <button
        onClick={() => {
          visits.value++
          size.value = 'm'
        }}
        data-v-13a99c17
        style={css(cssVars.value)}
      >
        Visit {visits.value}
      </button>
      <a href="#top" data-v-13a99c17 style={css(cssVars.value)}>
        {' top '}
      </a>
      <p data-v-13a99c17 style={css(cssVars.value)}>{'{'} braces {'}'} &lt;b&gt; &amp;amp; a&nbsp;b ✓ <b data-v-13a99c17>x</b> <i data-v-13a99c17>y</i> {display(first(SIZES))}</p>
      <pre data-v-13a99c17 style={css(cssVars.value)}>{'  kept   '}{banner.value}{'\n'}</pre>
      <code ref={domProps({ '^:odd': 'x' })} data-v-13a99c17 style={css(cssVars.value)}>{'{{'} raw {'}}'}</code>
      <Tree depth={2} data-v-13a99c17 style={css(cssVars.value)} />
      <NotFound data-v-13a99c17 style={css(cssVars.value)} />
    </>
  )
})

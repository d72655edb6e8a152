import { unref } from 'vue'

// No component here, only what renders a part of one.
export const counter = (state) => (
  <button id="cell" class={['cell', state.n > 1 && 'many']} onDblclick={() => state.n++}>
    {unref(state).n}
  </button>
)

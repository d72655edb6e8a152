import type { DiagnosticTable } from './kinds';

export const optionsApiDiagnostics = {
  'string-template': {
    kind: 'not-supported',
    summary:
      'A template is computed, stands in a function or comes from the page. The runtime has no compiler to render it.',
    advice: 'Move the component to a `.vue` file and run vueshift again.',
  },
  'options-kept': {
    kind: 'needs-review',
    summary: 'Options could not be rewritten in the Composition form. The runtime runs them as they are, with `this`.',
    advice: 'They work as before. To be rid of them, remove the stated cause in the Vue code, or rewrite them by hand.',
  },
  'async-options': {
    kind: 'needs-review',
    summary: 'An `async setup` stands in options that could not be rewritten, so its template does not wait for it.',
    advice: 'Move the awaited work to `useAsyncSetup`.',
  },
  'foreign-base': {
    kind: 'not-supported',
    summary: 'A component extends one from a Vue library and has no template of its own.',
    advice: "Render the library's component as a child, and pass the props on.",
  },
  'pug-code': {
    kind: 'not-supported',
    summary: 'A Pug template includes a file or runs JavaScript while it compiles, which vueshift never does.',
    advice: "Write the result out, or use Vue's own `v-if`, `v-for` and `{{ }}`, and run vueshift again.",
  },
  'renamed-module': {
    kind: 'needs-review',
    summary: 'A module now holds JSX and has a new extension, and other files import it by the old one.',
    advice: 'Drop the extension from those imports.',
  },
} satisfies DiagnosticTable;

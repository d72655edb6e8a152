import type { DiagnosticTable } from './kinds';

export const builtinsDiagnostics = {
  'lazy-hydration': {
    kind: 'not-supported',
    summary: 'An async component has a `hydrate` strategy. The runtime does not hydrate, so the option is removed.',
    advice: 'An app that renders only in the browser loses nothing. To put off loading, render the component later.',
  },
} satisfies DiagnosticTable;

import type { DiagnosticTable } from './kinds';

export const routerDiagnostics = {
  'router-export': {
    kind: 'not-supported',
    summary: 'A name from vue-router has no counterpart in `@vueshift/runtime/router`. Its import is left as it is.',
    advice: 'Use `router.resolve` for matching, and the untyped route types. Then remove vue-router from package.json.',
  },
  'router-entry-point': {
    kind: 'not-supported',
    summary: 'The file uses routes that a build plugin makes from `.vue` files, or the data loaders of vue-router.',
    advice: 'Write the routes as an array for `createRouter`, and load data in a guard or with `useAsyncSetup`.',
  },
} satisfies DiagnosticTable;

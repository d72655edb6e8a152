import type { DiagnosticTable } from './kinds';

export const styleDiagnostics = {
  'unknown-style-language': {
    kind: 'needs-review',
    summary: 'A style block is written in a language that Vite does not compile by itself.',
    advice: 'Make sure that the build handles the new file, and scopes it if the block was scoped.',
  },
  'scope-plugin-missing': {
    kind: 'needs-review',
    summary: 'A stylesheet can only be scoped at build time, and there is no Vite config to add the plugin to.',
    advice: 'Add `scopedStyles()` from `@vueshift/runtime/vite` to the build. Until then its rules are global.',
  },
} satisfies DiagnosticTable;

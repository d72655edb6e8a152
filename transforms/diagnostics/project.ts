import type { DiagnosticTable } from './kinds';

export const projectDiagnostics = {
  'vue-2-project': {
    kind: 'not-supported',
    summary: 'The project depends on Vue 2.',
    advice: 'Move the project to Vue 3 first, then run vueshift.',
  },
  'nuxt-project': {
    kind: 'not-supported',
    summary: "The project is built with Nuxt, whose server and conventions have no counterpart in vueshift's output.",
    advice: 'Move the app to plain Vue 3 with Vite first, or migrate it to a React framework by hand.',
  },
  'invalid-manifest': {
    kind: 'invalid-input',
    summary: 'package.json does not parse.',
    advice: 'Fix the JSON and run vueshift again.',
  },
  'build-not-migrated': {
    kind: 'needs-review',
    summary: "The build's configuration could not be changed to compile React.",
    advice: 'Make the build compile JSX with the automatic runtime; in Vite, add `@vitejs/plugin-react`.',
  },
  'build-plugin-kept': {
    kind: 'needs-review',
    summary: 'A build plugin or setting that is made for Vue is still in the configuration.',
    advice: 'Write out what it supplied, such as imports or routes, and then remove it.',
  },
  'vue-cli-option': {
    kind: 'needs-review',
    summary: "A Vue CLI option or command was not carried over to Vite. The old configuration's file is kept.",
    advice: 'Set the same in the new Vite config if it is still needed, then delete the old file.',
  },
  'webpack-api': {
    kind: 'needs-review',
    summary: 'The code uses something that webpack supplied and Vite does not.',
    advice: 'Use an import, `import.meta.glob` or `import.meta.env` instead.',
  },
  'lint-config': {
    kind: 'needs-review',
    summary: "ESLint's configuration still has parts for Vue.",
    advice: 'Remove them, and add `eslint-plugin-react-hooks`.',
  },
  'script-url': {
    kind: 'needs-review',
    summary:
      'A `javascript:` URL is kept as data. If it reaches an `href`, React blocks it, and a click logs an error.',
    advice: 'Use a button, or `href="#"` with a listener that calls `preventDefault()`.',
  },
  'vue-test': {
    kind: 'needs-review',
    summary: 'A test mounts components with a tool for Vue, which cannot mount React components.',
    advice: 'Rewrite the test with React Testing Library.',
  },
} satisfies DiagnosticTable;

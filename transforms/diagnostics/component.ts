import type { DiagnosticTable } from './kinds';

export const componentDiagnostics = {
  'syntax-error': {
    kind: 'invalid-input',
    summary: 'The file does not parse.',
    advice: 'Fix the syntax and run vueshift again.',
  },
  'internal-fault': {
    kind: 'internal-fault',
    summary: 'A transform failed on valid input. The file is left as it was.',
    advice: 'Report this with the file, and migrate it by hand meanwhile.',
  },
  'custom-block': {
    kind: 'needs-review',
    summary: 'A custom block such as `<i18n>` was moved to a file beside the component, and nothing loads it.',
    advice: 'Import the new file where its content is needed.',
  },
  'unsupported-language': {
    kind: 'not-supported',
    summary: 'A script or template is written in a language that vueshift does not read.',
    advice: 'Convert the block to JavaScript, TypeScript, HTML or Pug and run vueshift again.',
  },
  'reactive-variable': {
    kind: 'not-supported',
    summary: 'A `$ref`, `$computed` or `$()` is used in a way that has no plain form. The file is left as it was.',
    advice: 'Write it with `ref` and `.value`, and run vueshift again.',
  },
  'missing-block-source': {
    kind: 'invalid-input',
    summary: 'The file that a `src` attribute names was not found.',
    advice: 'Correct the path and run vueshift again.',
  },
  'unresolved-props': {
    kind: 'needs-review',
    summary: 'The type of the props could not be followed, so their names and Boolean defaults are not all known.',
    advice: "Install the dependencies and migrate again, or list the names in observer's `props` option.",
  },
  'unsupported-api': {
    kind: 'needs-review',
    summary: "One of Vue's exports has no counterpart in the runtime, so it is still imported from Vue.",
    advice: "Replace it with React's way of doing the same.",
  },
  'unsupported-option': {
    kind: 'not-supported',
    summary: 'One of a component’s options could not be read or converted. The file is left as it was.',
    advice: 'Write the options as one object literal, or move that part into `setup`, and run vueshift again.',
  },
  'slot-prop-clash': {
    kind: 'needs-review',
    summary: 'A slot `item` becomes the prop `renderItem`, and the component already has a prop of that name.',
    advice: 'Rename one of the two, here and where the component is used.',
  },
  'glob-keys': {
    kind: 'needs-review',
    summary: 'A glob or a computed import reaches files whose new names follow no single rule.',
    advice: 'Check the pattern, and the code that reads its keys, against the new file names.',
  },
  'unsupported-directive': {
    kind: 'needs-review',
    summary: 'A directive or attribute has no effect in React where it stands.',
    advice: 'Check what it was meant to do, and write that by hand.',
  },
} satisfies DiagnosticTable;

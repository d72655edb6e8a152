const { compileStyle, parse } = require('@vue/compiler-sfc');
const less = require('less');
const sass = require('sass');
const { migrateStyles } = require('../../transforms/style');
const { createSurvey } = require('../../transforms/survey');

function migrate(source, { paths = [], setup, path = 'src/Card.vue' } = {}) {
  return migrateStyles({
    file: { path, source },
    blocks: parse(`<template><p /></template>${source}`).descriptor.styles,
    outputPath: path.replace('.vue', '.tsx'),
    survey: createSurvey({
      files: { paths: [path, ...paths], read() {} },
      facts: {},
      selected: [path],
      setup: { packageName: 'app', bundler: 'vite', ...setup },
    }),
  });
}

const names = (result) => result.files.map(({ path }) => path);
const compilers = {
  css: async (text) => text,
  scss: async (text) => sass.compileString(text).css,
  less: async (text) => (await less.render(text)).css,
};
/** The scope attribute may stand anywhere within its compound selector. */
const normal = (css) =>
  css
    .replace(/(\[data-v-[\w-]+\])([^\s>+~,{]*)/g, '$2$1')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};,]) ?/g, '$1')
    .trim();

describe('a scoped block compiles to the CSS that Vue made of it', () => {
  test.each([
    ['css', 'in place', '/* Note. */ .a:hover, .b > p::before { color: red } @media print { .a { top: 0 } }'],
    ['css', 'in place', '.a :deep(.b) { top: 0 } :slotted(p) { top: 1px } :global(body) { top: 2px }'],
    ['css', 'in place', '.a { animation: spin 1s } @keyframes spin { to { rotate: 1turn } }'],
    ['scss', 'in place', '$ink: red;\n// Note.\n.a { color: $ink; &:hover { top: 0 } &.on { top: 1px } }'],
    ['scss', 'in place', '.list { .item { top: 0 } > p { top: 1px } }'],
    ['scss', 'in place', '.a { @media print { top: 0 } }'],
    ['less', 'in place', '@ink: red;\n.a { color: @ink; &:hover { top: 0 } }'],
    ['scss', 'by the build', '.a { top: 0; .b { top: 1px } }'],
    ['scss', 'by the build', '.a { &-title { top: 0 } }'],
    ['scss', 'by the build', '@mixin m { b { top: 0 } } .a { @include m }'],
    ['scss', 'by the build', '.a { top: 0; :deep(.b) { top: 1px } }'],
    ['scss', 'by the build', '.a { animation: spin 1s } @keyframes spin { to { top: 0 } }'],
    ['scss', 'by the build', '@each $n in 1, 2 { .m#{$n} { top: 0 } }'],
    ['less', 'by the build', '.m() { b { top: 0 } } .a { .m(); }'],
  ])('%s, %s: %s', async (lang, way, text) => {
    const { files, scopeId } = migrate(`<style scoped lang="${lang}">${text}</style>`);
    const scope = (source) => compileStyle({ source, id: scopeId, scoped: true, filename: 'a.css' }).code;
    const [{ source }] = files;
    const compiled = await compilers[lang](source);
    expect(source.includes('@vueshift-scope')).toBe(way === 'by the build');
    expect(normal(way === 'in place' ? compiled : scope(compiled))).toBe(normal(scope(await compilers[lang](text))));
    if (text.includes('Note.')) expect(source).toContain('Note.');
  });
});

test('a prelude may define anything, so the build scopes the sheet', () => {
  const { files } = migrate('<style scoped lang="scss">.a { top: 0 }</style>', { setup: { stylePrelude: true } });
  expect(files[0].source).toMatch(/^\/\/ @vueshift-scope data-v-\w{8}\n\.a \{/);
});

test('the scope id depends on the package and the path alone', () => {
  const idOf = (text, options) => migrate(`<style scoped>${text}</style>`, options).scopeId;
  expect(idOf('a { top: 0 }')).toBe(idOf('b { top: 1px }'));
  expect(idOf('a { top: 0 }')).not.toBe(idOf('a { top: 0 }', { path: 'src/Other.vue' }));
  expect(idOf('a { top: 0 }')).not.toBe(idOf('a { top: 0 }', { setup: { packageName: 'other' } }));
});

test('blocks keep their order, and neighbours in plain CSS share a file', () => {
  const result = migrate(`<style>a { top: 0 }</style><style scoped>b { top: 0 }</style>
    <style src="./base.css"></style><style lang="scss">i { top: 0 }</style><style>u { top: 0 }</style><style> </style>`);
  expect(result.imports.map(({ specifier }) => specifier)).toEqual([
    './Card.css',
    './base.css',
    './Card.scss',
    './Card.global.css',
  ]);
});

test.each([
  ['<style>a { top: 0 }</style>', 'src/card.css', 'src/Card.global.css'],
  ['<style lang="scss" scoped>a { top: 0 }</style>', 'src/_Card.scss', 'src/Card.scoped.scss'],
  ['<style module>.a { top: 0 }</style>', 'src/Card.module.css', 'src/Card.styles.module.css'],
])('%s beside %s goes to %s', (source, existing, expected) => {
  expect(names(migrate(source, { paths: [existing] }))).toEqual([expected]);
});

test('v-bind() becomes a variable, except in comments and strings', () => {
  const { files, cssVars } = migrate(`<style>/* v-bind(no) */ a { color: v-bind(ink); content: "v-bind(no)";
    top: v-bind('Math.max(1, size) + "px"'); fill: v-bind(ink) }</style>`);
  expect(cssVars.map(({ expression }) => expression)).toEqual(['ink', 'Math.max(1, size) + "px"']);
  expect(files[0].source.match(/var\([^)]+\)/g)).toEqual([0, 1, 0].map((index) => `var(${cssVars[index].name})`));
  expect(files[0].source.match(/v-bind\(no\)/g)).toHaveLength(2);
});

test("webpack's tilde goes when the project leaves Vue CLI", () => {
  const { files } = migrate(`<style lang="scss">@import '~kit/base'; a { background: url(~@/a.png) }</style>`, {
    setup: { bundler: 'vue-cli' },
  });
  expect(files[0].source).toBe("@import 'kit/base'; a { background: url(@/a.png) }\n");
});

test('broken CSS is refused, and an unknown language is reported', () => {
  expect(() => migrate('<style scoped>a { top: 0 </style>')).toThrow('Unclosed block');
  expect(migrate('<style lang="sugarss">a\n  top: 0</style>').diagnostics).toMatchObject([
    { code: 'unknown-style-language' },
  ]);
});

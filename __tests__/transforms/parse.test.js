// Oxc's tree, once respelled, must be Babel's: no transform may be able to tell which parser ran.
const path = require('node:path');
const { NODE_FIELDS } = require('@babel/types');
const { parseModule, syntaxOf } = require('../../transforms/shared/parse');
const { readFolder } = require('./fixtures');

// Only Babel can give lines, so asking for them picks it.
const byBabel = (text, file) => parseModule(text, syntaxOf(file), { hasLines: true });
const isFromBabel = (tree) => 'loc' in tree;

/** An absent field is `null`, `false`, `undefined` or `[]`, as each parser likes. */
function outline(value) {
  if (Array.isArray(value)) return value.length ? value.map(outline) : undefined;
  if (!value?.type) return value || value === 0 || value === '' ? value : undefined;
  const keys = value.type.startsWith('Comment') ? ['value'] : Object.keys(NODE_FIELDS[value.type]);
  const { type, start, end, extra } = value;
  const entries = keys.map((key) => [key, outline(value[key])]);
  return { type, start, end, parenStart: extra?.parenStart, ...Object.fromEntries(entries) };
}

function expectSameTree(text, file) {
  const [tree, expected] = [parseModule(text, syntaxOf(file)), byBabel(text, file)];
  expect({ file, code: outline(tree.program) }).toEqual({ file, code: outline(expected.program) });
  expect(outline(tree.comments)).toEqual(outline(expected.comments));
  return tree;
}

test.each([
  ['a.js', '#!/usr/bin/env node\n"use strict"\nconst é = "😀" /* 😀 */, b = 1_0n, c = /[/]a/gi // end'],
  ['a.js', 'a?.b.c(d)?.[e]; (a?.b).c; (a?.b)(); a?.(); ((a), (b)); (a) = 1; new (a())'],
  ['a.js', 'const a = { b, c: 1, [d]: 2, e() {}, get f() {}, async *g() {}, ...h }, { i = 1, j: [k, , ...l] } = m'],
  [
    'a.js',
    'class A extends B { static a = 1; #b; constructor() { super() } get #c() { return #b in this } static {} }',
  ],
  ['a.js', "import a, * as b from 'a' with { type: 'json' }\nexport * as c from 'c'\nawait import('d', import.meta.e)"],
  ['a.js', 'const a = 1\n;[a].map(b)\n;`c${d}e`'],
  ['a.jsx', '<a.b c="&lt;&nope;" d:e {...f} g={(h)}>&nbsp;&#65; {/* i */}<></></a.b>'],
  ['a.ts', 'const a = `b${c}d`, e = <F>g, h = i<J>(k!)?.l!.m, n = <O,>(p?: O): p is O => q satisfies R'],
  ['a.ts', 'interface A<B = C> extends D.E<F> { g?(h: I): J; (k): L, new (): M; [n: string]: O }\nenum P { Q = 1 }'],
  ['a.ts', "type A = { readonly [B in C as `d${B}`]?: (import('e').F<G>) } | (typeof h<I>)[] | (new () => [j?: K])"],
  ['a.ts', 'class A<B> extends C<B> implements D { constructor(private e: F) {} }\ndeclare global { var g: H }'],
])('Oxc parses %s %j as Babel does', (file, text) => {
  expect(isFromBabel(expectSameTree(text, file))).toBe(false);
});

test('Oxc parses the fixtures and our own source as Babel does', () => {
  const files = ['__testfixtures__/transforms', 'runtime/src', 'transforms']
    .flatMap((folder) => Object.entries(readFolder(path.join(__dirname, '../..', folder))))
    .filter(([file]) => /\.[jt]sx?$/.test(file));
  const trees = files.map(([file, text]) => expectSameTree(text, file));
  expect(trees.filter(isFromBabel).length).toBeLessThan(trees.length / 20);
});

test.each([
  ['a decorator', '@a class B {}'],
  ['an overload', 'class A { b(): void; b(c?) {} }'],
  ['a lone surrogate', 'a("\ud800")'],
  ['a long chain', `a${' + a'.repeat(1600)}`],
])('Babel takes %s', (_, text) => {
  expect(isFromBabel(parseModule(text, syntaxOf('a.ts')))).toBe(true);
});

test.each(['(', '!', 'a => ', 'new ', 'if (a) a; else '])('nesting by %j throws, and the process lives', (level) => {
  expect(() => parseModule(`${level.repeat(200_000)}a`, syntaxOf('a.ts'))).toThrow('call stack');
});

test.each([
  ['let a = ;', 8],
  ['let a; let a', 11],
])('%j is an error at its place', (text, pos) => {
  expect(() => parseModule(text, syntaxOf('a.js'))).toThrow(expect.objectContaining({ pos }));
});

test('Babel takes everything where Oxc has no build', () => {
  jest.isolateModules(() => {
    jest.doMock('oxc-parser', () => {
      throw new Error('Cannot find native binding.');
    });
    const tree = require('../../transforms/shared/parse').parseModule('a(b)', syntaxOf('a.js'));
    expect([isFromBabel(tree), tree.program.body[0].expression.callee.name]).toEqual([true, 'a']);
  });
});

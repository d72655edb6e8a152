// The printer against the known traps of reprinting. Each edit is checked as text, and by parsing the text again.
const { parse } = require('@babel/parser');
const j = require('jscodeshift');
const { expr, id, statement, str } = require('../../transforms/shared/ast/build');
const { append, insertBefore, remove, replace, set } = require('../../transforms/shared/ast/edit');
const { attribute, jsxText } = require('../../transforms/shared/jsx');
const { Unit } = require('../../transforms/shared/unit');
const { emptySurvey } = require('../../transforms/survey');
const { childKeys } = require('../../transforms/shared/ast/nodes');

function outline(node) {
  if (Array.isArray(node)) return node.map(outline);
  if (!node) return null;
  const children = childKeys(node).map((key) => outline(node[key]));
  const value =
    node.type === 'TemplateElement' ? node.value.raw : typeof node.value === 'object' ? undefined : node.value;
  return [
    node.type,
    typeof node.name === 'string' ? node.name : node.operator,
    value,
    ...children.filter((child) => child?.length),
  ];
}

function edited(source, edit, { reparse = true } = {}) {
  const unit = new Unit({ path: 'a.tsx', source }, emptySurvey());
  edit(unit, (name) => unit.named(name).at(-1));
  const text = unit.print();
  const { program } = parse(text, { sourceType: 'module', plugins: ['typescript', 'jsx'] });
  const statements = ({ body }) => body.filter(({ type }) => type !== 'EmptyStatement');
  if (reparse) expect(outline(statements(program))).toEqual(outline(statements(unit.program)));
  return text;
}

test('an untouched file keeps its bytes', () => {
  const source =
    '#!/usr/bin/env node\n"use strict" ;\n\n\nconst  f=<T,>(a :T)=>( a )// x\n;[1].map( f )\nlet j = <a  b = \'c\'\n/>\n';
  expect(edited(source, () => {}, { reparse: false })).toBe(source);
});

test('a moved template literal keeps its value, and the code around it is indented', () => {
  const source = 'run(`a\n  b\n`, () => {\n  go()\n})\n';
  const text = edited(source, ({ program }) => replace(program.body[0], statement`once(() => {${[program.body[0]]}})`));
  expect(text).toBe('once(() => {\n  run(`a\n  b\n`, () => {\n    go()\n  })\n})\n');
});

test.each([
  ['x ?? c', () => expr`a || b`, '(a || b) ?? c'],
  ['x.v', () => expr`a as T`, '(a as T).v'],
  ['x.v', () => expr`a?.b`, '(a?.b).v'],
  ['c - x', () => expr`a - b`, 'c - (a - b)'],
  ['-x', () => expr`-a`, '-(-a)'],
  ['x ? 1 : 2', () => expr`a ? b : c`, '(a ? b : c) ? 1 : 2'],
  ['f = () => x', () => expr`{ a }`, 'f = () => ({ a })'],
  ['f = () => x.a', () => expr`{ a }`, 'f = () => ({ a }.a)'],
  ['f(x)', () => expr`a, b`, 'f((a, b))'],
  ['f({ x })', () => expr`x.value`, 'f({ x: x.value })'],
])('%s keeps its grouping', (source, build, expected) => {
  expect(edited(`y = 0, ${source}`, (_, named) => replace(named('x'), build()))).toBe(`y = 0, ${expected}`);
});

test('an edited import keeps its attributes', () => {
  const text = edited("import a from './a.json' with { type: 'json' }\n", ({ program }) =>
    replace(program.body[0].source, str('./b.json')),
  );
  expect(text).toBe("import a from './b.json' with { type: 'json' }\n");
});

test('removing a statement does not fuse its neighbours', () => {
  expect(edited('a = b\ngone()\n;[a].map(f)\n', ({ program }) => remove(program.body[1]))).toBe('a = b\n;[a].map(f)\n');
});

test('removing the first import keeps the header', () => {
  const text = edited("// Header.\nimport 'a' // why\nimport 'b'\n", ({ program }) => remove(program.body[0]));
  expect(text).toBe("// Header.\n// why\nimport 'b'\n");
});

test('a comment inside removed code goes above the next statement', () => {
  expect(edited('gone(/* why */ 1)\nkept()\n', ({ program }) => remove(program.body[0]))).toBe('/* why */\nkept()\n');
});

test('new JSX text and attribute strings are escaped as JSX', () => {
  const text = edited(
    'x = <p>{a} b</p>',
    (unit) => {
      const [element] = unit.find('JSXElement');
      append(element.openingElement, 'attributes', attribute('a', str('C:\\n "x"')), attribute('b', str('&amp;')));
      append(element, 'children', jsxText(' <{&lt;'));
    },
    { reparse: false },
  );
  expect(text).toBe(`x = <p a='C:\\n "x"' b={'&amp;'}>{a} b &lt;{'{'}&amp;lt;</p>`);
});

test("new code takes the file's quotes, semicolons and tabs", () => {
  const text = edited('if (a) {\n\tlog("x");\n}\n', (unit) =>
    insertBefore(unit.find('ExpressionStatement')[0], statement`if (b) {${[statement`log('y')`]}}`),
  );
  expect(text).toBe('if (a) {\n\tif (b) {\n\t\tlog("y");\n\t}\n\tlog("x");\n}\n');
});

test("nodes from jscodeshift's builders print around the text that they hold", () => {
  const text = edited('const a = f( `x\n  y` )\n', (unit) => {
    const [declarator] = unit.find('VariableDeclarator');
    set(declarator, 'init', j.callExpression(id('wrap'), [declarator.init, j.stringLiteral('z')]));
  });
  expect(text).toBe("const a = wrap(f( `x\n  y` ), 'z')\n");
});

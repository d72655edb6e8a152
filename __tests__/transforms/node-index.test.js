// After any edits, the index answers as a walk of the whole tree would.
const fc = require('fast-check');
const { expr, id, statement } = require('../../transforms/shared/ast/build');
const { clone, insertBefore, remove, replace, set } = require('../../transforms/shared/ast/edit');
const { perRevision } = require('../../transforms/shared/ast/node-index');
const { walk } = require('../../transforms/shared/ast/nodes');
const { bindingOf } = require('../../transforms/shared/ast/scope');
const { Unit } = require('../../transforms/shared/unit');
const { emptySurvey } = require('../../transforms/survey');

const source = 'const a = f(b, 1)\nfunction g(b) { h(a, b); return [a, k(b)] }\ng(a)\n';
const open = () => new Unit({ path: 'a.js', source }, emptySurvey());

function walked({ program }, test) {
  const found = [];
  walk(program, (node) => void (test(node) && found.push(node)));
  return found;
}

const isCall = ({ type }) => type === 'CallExpression';
const isStatement = ({ type }) => type === 'ExpressionStatement';
const edits = [
  [isCall, (call) => replace(call, expr`wrap(${call}, a)`)],
  [isCall, (call) => replace(call, call.arguments[0] ?? id('b'))],
  [isCall, (call) => set(call, 'arguments', call.arguments.toReversed())],
  [isStatement, remove],
  [isStatement, (item) => insertBefore(item, clone(item))],
  [({ type }) => type === 'Identifier', (name) => set(name, 'name', name.name === 'a' ? 'b' : 'a')],
];

test('searches give the nodes of a walk, in its order', () => {
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.boolean());
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    const unit = open();
    const expectAsWalked = (found, test) => {
      const all = walked(unit, test);
      expect(found.map((node) => all.indexOf(node))).toEqual([...all.keys()]);
    };
    for (const [[suits, edit], choice, isSearched] of steps) {
      const places = walked(unit, suits);
      if (places.length) edit(places[choice % places.length]);
      if (!isSearched) continue;
      expectAsWalked(unit.find('CallExpression'), isCall);
      expectAsWalked(unit.named('a'), ({ name }) => name === 'a');
    }
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('a new declaration is seen by names that were looked up before', () => {
  const unit = open();
  const use = unit.named('a')[1];
  expect(bindingOf(use).scope).toBe(unit.program);
  insertBefore(use.parent.parent, statement`let a`);
  expect(bindingOf(use).kind).toBe('let');
});

test('a remembered answer lasts until the next edit', () => {
  const { program } = open();
  const count = jest.fn(({ body }) => body.length);
  const remembered = perRevision(count);
  expect([remembered(program), remembered(program), count.mock.calls.length]).toEqual([3, 3, 1]);
  remove(program.body[2]);
  expect(remembered(program)).toBe(2);
});

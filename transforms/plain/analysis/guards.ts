// What the conditions around a value show of it: that it is there, or of one type.
import * as is from '../../shared/ast/match';
import { closest, contains, originalText, type Node } from '../../shared/ast/nodes';
import { Kind } from '../../shared/shapes/shape';
import { endsEarly } from './subject';

export function pathOf(written: Node): string {
  const node = is.withoutCasts(written);
  if (is.isMember(node)) return `${pathOf(node.object)}.${is.keyName(node) ?? originalText(node.property)}`;
  return node.type === 'Identifier' ? node.name : `@${node.start}`;
}

const isAbsence = (node: Node): boolean => node.type === 'NullLiteral' || is.isName(node, 'undefined');

/** Whether a test that comes out this way shows that the path has a value. */
function proves(test: Node, outcome: boolean, path: string): boolean {
  if (test.type === 'UnaryExpression') return test.operator === '!' && proves(test.argument, !outcome, path);
  if (test.type === 'LogicalExpression') {
    const sides = [test.left, test.right].map((side) => proves(side, outcome, path));
    return (
      test.operator !== '??' && ((test.operator === '&&') === outcome ? sides.includes(true) : !sides.includes(false))
    );
  }
  if (test.type !== 'BinaryExpression') return outcome && `${pathOf(test)}.`.startsWith(`${path}.`);
  if (!/^[!=]=/.test(test.operator)) return outcome && test.operator === '>' && proves(test.left, true, path);
  const isEqual = (test.operator[0] === '=') === outcome;
  if (test.left.type === 'UnaryExpression' && test.left.operator === 'typeof')
    return (
      isEqual &&
      /^(string|number|function)$/.test(is.stringValue(test.right) ?? '') &&
      proves(test.left.argument, true, path)
    );
  return (
    (isAbsence(test.right) ? !isEqual : isEqual && test.right.type.endsWith('Literal')) && proves(test.left, true, path)
  );
}

const KINDS_BY_TYPE: Record<string, number> = { string: Kind.string, number: Kind.number, boolean: Kind.boolean };

/** The kinds that a true test leaves for a value, or 0 if it says nothing of them. */
function kindsIf(test: Node, value: Node): number {
  if (test.type === 'LogicalExpression') {
    const [left, right] = [kindsIf(test.left, value), kindsIf(test.right, value)];
    return test.operator === '&&' ? left || right : test.operator === '||' && left && right ? left | right : 0;
  }
  if (test.type !== 'BinaryExpression' || !/^===?$/.test(test.operator)) return 0;
  const { left, right } = test;
  const isAsked =
    left.type === 'UnaryExpression' && left.operator === 'typeof' && pathOf(left.argument) === pathOf(value);
  return (isAsked && KINDS_BY_TYPE[is.stringValue(right) ?? '']) || 0;
}

/** What `typeof` has shown of a value within the same expression, or 0. */
export function testedKindsOf(value: Node): number {
  for (let inner = value; inner.parent && !is.isFunction(inner.parent); inner = inner.parent) {
    const outer = inner.parent;
    const isAfter = outer.type === 'LogicalExpression' && outer.operator === '&&' && outer.right === inner;
    const test = isAfter
      ? outer.left
      : outer.type === 'ConditionalExpression' && outer.consequent === inner && outer.test;
    const kinds = test && kindsIf(test, value);
    if (kinds) return kinds;
  }
  return 0;
}

export function isGuarded(value: Node, root: Node): boolean {
  const path = pathOf(value);
  const guards = (outer: Node): boolean => {
    if (outer.type === 'LogicalExpression')
      return (
        outer.operator !== '??' && contains(outer.right, value) && proves(outer.left, outer.operator === '&&', path)
      );
    if (outer.type === 'ConditionalExpression' || outer.type === 'IfStatement')
      return !contains(outer.test, value) && proves(outer.test, contains(outer.consequent, value), path);
    if (outer.type !== 'BlockStatement') return false;
    return outer.body
      .slice(
        0,
        outer.body.findIndex((item) => contains(item, value)),
      )
      .some((item) => item.type === 'IfStatement' && endsEarly(item.consequent) && proves(item.test, false, path));
  };
  return closest(value, (outer) => contains(root, outer) && guards(outer)) !== undefined;
}

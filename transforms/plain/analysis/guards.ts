// Whether the conditions around a value rule out that it is null or undefined.
import * as is from '../../shared/ast/match';
import { closest, contains, originalText, type Node } from '../../shared/ast/nodes';
import { endsEarly } from './subject';

function pathOf(written: Node): string {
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

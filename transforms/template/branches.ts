// The chains of v-if, v-else-if and v-else among an element's children.
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isJsx, isMember, isFunction } from '../shared/ast/match';
import { closest, originalText, walk, type Node } from '../shared/ast/nodes';
import { attributeName, attributeValue, findAttribute, isJsxComment, type JsxChild } from '../shared/jsx';
import { printNode } from '../shared/print';
import { DEFAULT_STYLE } from '../shared/print/style';
import { Shapes } from '../shared/shapes';
import { mayBe, NULLISH } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';

export interface Branch {
  element: t.JSXElement;
  directive: t.JSXAttribute;
  test?: t.Expression;
  /** The white space and comments since the branch before. */
  gap: JsxChild[];
}

const isBlank = (child: JsxChild): boolean =>
  (child.type === 'JSXText' && !child.value.trim()) ||
  isJsxComment(child) ||
  /^\{['"] ['"]\}$/.test(originalText(child));

export function chainFrom(first: t.JSXElement): Branch[] {
  const directive = findAttribute(first, 'v-if')!;
  const chain: Branch[] = [{ element: first, directive, test: attributeValue(directive), gap: [] }];
  const siblings = isJsx(first.parent) ? first.parent.children : [];
  let gap: JsxChild[] = [];
  for (let index = siblings.indexOf(first) + 1; index < siblings.length && chain.at(-1)!.test; index++) {
    const element = siblings[index];
    if (isBlank(element)) {
      gap.push(element);
      continue;
    }
    const next =
      element.type === 'JSXElement' && (findAttribute(element, 'v-else-if') ?? findAttribute(element, 'v-else'));
    if (!next) break;
    chain.push({ element, directive: next, test: attributeValue(next), gap });
    gap = [];
  }
  return chain;
}

function mustBeThere(value: t.MemberExpression | t.OptionalMemberExpression, shapes: Shapes): boolean {
  const parent = value.parent!;
  if (parent.type === 'MemberExpression') return parent.object === value;
  if (parent.type === 'CallExpression') return parent.arguments.includes(value);
  const isProp = parent.type === 'JSXExpressionContainer' && /^(?!v-|key$)\w/.test(attributeName(parent.parent!));
  const isStored = parent.type === 'AssignmentExpression' && parent.right === value;
  return (isProp || isStored) && mayBe(shapes.of(value), NULLISH);
}

/** TypeScript forgets inside a callback that a condition ruled out null for `a.b`, so it is told again with `!`. */
export function keepNarrowing(unit: Unit, tests: Node[], branch: Node): void {
  const pathOf = (node: Node): string => printNode(node, DEFAULT_STYLE).replace(/\?\./g, '.').replaceAll('!', '');
  const checked = new Set<string>();
  const collect = (test: Node): void => {
    if (test.type === 'UnaryExpression') collect(test.argument);
    else if (test.type === 'LogicalExpression') [test.left, test.right].forEach(collect);
    else if (test.type === 'BinaryExpression' && /^(null|undefined)$/.test(originalText(test.right)))
      collect(test.left);
    else if (isMember(test)) {
      checked.add(pathOf(test));
      for (let inner: Node = test; inner.type === 'OptionalMemberExpression'; inner = inner.object)
        checked.add(pathOf(inner.object));
    }
  };
  tests.forEach(collect);
  if (!checked.size) return;

  const isCallback = (node: Node): boolean =>
    isFunction(node) ||
    (node.type === 'JSXElement' &&
      node.openingElement.attributes.some((written) => /^v-(for|slot)/.test(attributeName(written))));
  const shapes = new Shapes(unit.survey);
  const uses: Node[] = [];
  walk(branch, (node) => {
    if (!isMember(node) || !mustBeThere(node, shapes) || !checked.has(pathOf(node))) return;
    if (closest(node, (outer) => isCallback(outer) || outer === branch.parent) !== branch.parent) uses.push(node);
  });
  for (const use of uses) replace(use, expr`${use}!`);
}

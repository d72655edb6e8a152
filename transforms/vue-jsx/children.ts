// Slots take the form that they have in a template, and lists of nodes are spared React's demand for keys.
//   <Card v-slots={{ title: () => <b /> }}>   →   <Card><template v-slot:title><b /></template></Card>
import type * as t from '@babel/types';
import { expr, object, property } from '../shared/ast/build';
import { remove, replace, set } from '../shared/ast/edit';
import { isCall, isFunction, isJsx, isMember, keyName, withoutCasts, type Jsx } from '../shared/ast/match';
import { closest, originalText, walk, type Node } from '../shared/ast/nodes';
import { isSpellable } from '../shared/directives';
import { vueCallName } from '../shared/imports';
import * as jsx from '../shared/jsx';
import type { Shapes } from '../shared/shapes';
import { isOnly, Kind, mayBe } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';

const IS_EAGER = /^(Transition|TransitionGroup|KeepAlive|Teleport|Suspense|RouterLink|Fragment)$/;

function resultsOf(fn: t.Function): Node[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  const results: Node[] = [];
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument && closest(node, isFunction) === fn)
      results.push(node.argument);
  });
  return results;
}

const branchesOf = (node: Node): Node[] =>
  node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap(branchesOf)
    : node.type === 'LogicalExpression'
      ? (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf)
      : [withoutCasts(node)];

const hasKey = (node: Node): boolean =>
  node.type === 'NullLiteral' || (node.type === 'JSXElement' && Boolean(jsx.findAttribute(node, 'key')));

function mayLackKeys(value: Node, shapes: Shapes): boolean {
  return branchesOf(value).some((node) => {
    if (isJsx(node) || isFunction(node) || /^(h|toNode|renderSlot)$/.test(vueCallName(node) ?? '')) return false;
    // A field is taken for text unless it is known to be a list.
    if (!isCall(node)) return (isMember(node) ? isOnly : mayBe)(shapes.of(node), Kind.array);
    const [callback] = node.arguments;
    if (keyName(node.callee) === 'map' && isFunction(callback))
      return !resultsOf(callback).flatMap(branchesOf).every(hasKey);
    return !/slots\b/.test(originalText(node.callee)) && mayBe(shapes.of(node), Kind.array);
  });
}

const asNode = (unit: Unit, value: Node, shapes: Shapes): Node =>
  mayLackKeys(value, shapes) ? expr`${unit.runtime('toNode')}(${value})` : value;

/** The object of slots that an element is given, taken out of it. */
function takeSlots(element: t.JSXElement): Node[] {
  const sources: Node[] = [];
  const written = jsx.findAttribute(element, 'v-slots') ?? jsx.findAttribute(element, 'vSlots');
  const [only, second] = jsx.contentOf(element.children);
  const child = !second && only?.type === 'JSXExpressionContainer' ? only.expression : undefined;
  const name = child?.type === 'Identifier' ? child.name : isMember(child) ? keyName(child) : undefined;
  if (child && (isFunction(child) || child.type === 'ObjectExpression' || /slots$/i.test(name ?? ''))) {
    sources.push(isFunction(child) ? object([property('default', child)]) : child);
    remove(only);
  }
  if (written) remove(written);
  return [...sources, ...[jsx.attributeValue(written) ?? []].flat()];
}

function asTemplate(unit: Unit, entry: Node, shapes: Shapes): Node | undefined {
  const name = keyName(entry);
  const fn =
    entry.type === 'ObjectProperty' && entry.value.type === 'ArrowFunctionExpression' ? entry.value : undefined;
  if (
    !name ||
    !isSpellable(name) ||
    !fn ||
    fn.body.type === 'BlockStatement' ||
    /\/[/*]/.test(originalText(fn).replace(originalText(fn.body), ''))
  )
    return undefined;
  // A scoped default slot goes by `slots`, which also serves a component that reads plain `children`.
  if (name === 'default' && fn.params.length) return undefined;
  const template = expr<t.JSXElement>`<template>{${[isJsx(fn.body) ? fn.body : jsx.container(asNode(unit, fn.body, shapes))]}}</template>`;
  const mark = `v-slot:${name}${name === 'default' ? '$lazy' : ''}`;
  template.openingElement.attributes = [jsx.attribute(mark, fn.params.length ? expr`(${fn.params}) => {}` : undefined)];
  return template;
}

function convertSlots(unit: Unit, element: t.JSXElement, shapes: Shapes): void {
  const sources = takeSlots(element);
  const hasContent = jsx.contentOf(element.children).length > 0;
  const entries = sources.flatMap((source): Node[] =>
    source.type === 'ObjectExpression' ? source.properties : [{ type: 'SpreadElement', argument: source } as Node],
  );
  const hasComments = sources.some(
    (source) => source.type === 'ObjectExpression' && /^\s*\/[/*]/m.test(originalText(source).slice(1)),
  );
  const templates = hasComments ? [undefined] : entries.map((entry) => asTemplate(unit, entry, shapes));
  if (templates.every((template) => template !== undefined)) {
    if (templates.length) set(element, 'children', [...templates, ...element.children]);
  } else {
    const functions = entries
      .map((entry) => (entry.type === 'ObjectProperty' ? entry.value : entry))
      .filter(isFunction);
    for (const result of functions.flatMap(resultsOf))
      if (mayLackKeys(result, shapes)) replace(result, asNode(unit, result, shapes));
    jsx.addAttributes(element, jsx.attribute('slots', sources.length > 1 ? object(entries) : sources[0]));
  }
  const isMarked = element.openingElement.attributes.some((item) => jsx.attributeName(item).startsWith('v-slot'));
  if (hasContent && !isMarked && !IS_EAGER.test(jsx.tagOf(element)))
    jsx.addAttributes(element, jsx.attribute('v-slot$lazy'));
}

export function convertChildren(unit: Unit, element: Jsx, shapes: Shapes): void {
  if (element.type === 'JSXElement' && (!jsx.isNative(element) || jsx.tagOf(element) === 'component'))
    convertSlots(unit, element, shapes);
  for (const child of [...element.children]) {
    if (child.type === 'JSXSpreadChild')
      replace(child, jsx.container(expr`${unit.runtime('toNode')}([...${child.expression}])`));
    else if (
      child.type === 'JSXExpressionContainer' &&
      !jsx.isJsxComment(child) &&
      mayLackKeys(child.expression, shapes)
    )
      replace(child.expression, asNode(unit, child.expression, shapes));
  }
}

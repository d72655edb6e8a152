// A chain of conditions becomes one expression. Branches that React would mistake for each other get keys.
//   <p v-if="a" /><b v-else />   →   {a.value ? <p /> : <b />}
import type * as t from '@babel/types';
import { Refusal } from '../diagnostics';
import { expr, str } from '../shared/ast/build';
import { remove, set } from '../shared/ast/edit';
import { closest, type Node } from '../shared/ast/nodes';
import { findDirectives } from '../shared/directives';
import {
  addNotes,
  attribute,
  commentLines,
  contentOf,
  findAttribute,
  fragment,
  isJsxComment,
  isLayout,
  isNative,
  replaceElement,
  tagOf,
} from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { chainFrom, keepNarrowing } from './branches';
import { contentOfTemplate, withKey } from './wrappers';

/** What React compares to decide on reuse. `*` may turn out to be anything. */
function identityOf(value: Node): string {
  if (value.type === 'JSXFragment' || (value.type === 'JSXElement' && findAttribute(value, 'v-for'))) return 'list';
  const tag = tagOf(value);
  if (value.type === 'CallExpression' || value.type === 'StringLiteral') return '';
  return !tag || /^(slot|Dynamic\d*|component)$/.test(tag) ? '*' : tag;
}

/** A chain inside a `<template>` is any one of its own branches. */
function identitiesOf(value: Node): string[] {
  if (value.type === 'ConditionalExpression') return [value.consequent, value.alternate].flatMap(identitiesOf);
  if (value.type === 'LogicalExpression') return identitiesOf(value.right);
  return value.type === 'NullLiteral' ? [''] : [identityOf(value)];
}

function keyed(unit: Unit, values: Node[], chainNumber: number): Node[] {
  const identities = values.map(identitiesOf);
  return values.map((value, index) => {
    const [own] = identities[index];
    const others = identities.filter((_, other) => other !== index).flat();
    const isAlike = identities[index].some((one) =>
      one === '*' ? others.some(Boolean) : one !== '' && others.includes(one),
    );
    if (!isAlike || (own !== 'list' && value.type === 'JSXElement' && findAttribute(value, 'key'))) return value;
    const name = index === 0 ? 'if' : index === values.length - 1 ? 'else' : `else-if${index > 1 ? `-${index}` : ''}`;
    const key = str(chainNumber ? `${name}:${chainNumber + 1}` : name);
    return withKey(
      unit,
      own === 'list' && value.type === 'JSXElement' ? fragment([value]) : value,
      attribute('key', key),
    );
  });
}

/** `0 && <p />` would print the zero, and an empty string would count as slot content. */
function asCondition(test: t.Expression, parent: Node, shapes: Shapes): Node {
  // An undefined `children` would say that the slot was not given at all.
  const isOnlySlotContent =
    parent.type === 'JSXElement' && !isNative(parent) && contentOf(parent.children).length === 1;
  const silent =
    Kind.boolean |
    Kind.object |
    Kind.array |
    Kind.function |
    (isNative(parent) ? Kind.string : 0) |
    (isOnlySlotContent ? NULLISH & ~Kind.undefined : NULLISH);
  if (isOnly(shapes.of(test), silent)) return test;
  if (test.type !== 'LogicalExpression' || test.operator !== '&&') return expr`!!${test}`;
  return expr`${asCondition(test.left, parent, shapes)} && ${asCondition(test.right, parent, shapes)}`;
}

export default defineTransform({
  name: 'v-if',
  summary: 'Turn v-if chains into && and ? :',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const starts = findDirectives(unit, 'if').map(({ element }) => element);
    const chainsIn = new Map<Node | undefined, number>();
    const chains = starts.map(chainFrom).map((chain) => {
      // The content of a <template> may end up in its parent's place.
      const parent = closest(chain[0].element, (node) => tagOf(node) !== 'template');
      const number = chainsIn.get(parent) ?? 0;
      if (chain.length > 1) chainsIn.set(parent, number + 1);
      return { chain, number };
    });
    // Inner chains first, so that a <template> holds finished content.
    for (const { chain, number } of chains.toReversed()) {
      const [{ element: first }, ...rest] = chain;
      const parent = first.parent!;
      const tests = chain.flatMap(({ test }) => test ?? []);
      const condition = rest.length ? undefined : asCondition(tests[0], parent, shapes);
      for (const { element, directive } of chain) {
        remove(directive);
        if (unit.typescript) keepNarrowing(unit, tests, element);
      }
      const removed = new Set<Node>(rest.flatMap(({ element, gap }) => [element, ...gap]));
      if (removed.size)
        set(
          parent as t.JSXElement,
          'children',
          (parent as t.JSXElement).children.filter((child) => !removed.has(child)),
        );
      const place = expr<t.JSXElement>`<template />`;
      replaceElement(first, place);

      const values = keyed(
        unit,
        chain.map(({ element }) => contentOfTemplate(unit, element)),
        number,
      );
      const isBroken = rest.some(({ gap }) => gap.some(isLayout));
      chain.forEach(({ gap }, index) => {
        addNotes(values[index], gap.filter(isJsxComment).flatMap(commentLines));
        values[index].asBlock ||= isBroken;
      });
      const choose = (index: number): Node =>
        index === chain.length
          ? expr`null`
          : chain[index].test
            ? expr`${chain[index].test} ? ${values[index]} : ${choose(index + 1)}`
            : values[index];
      replaceElement(place, condition ? expr`${condition} && ${values[0]}` : choose(0));
    }
    const [stray] = [...findDirectives(unit, 'else'), ...findDirectives(unit, 'else-if')];
    if (stray)
      throw new Refusal(
        'syntax-error',
        `v-${stray.name} has no v-if before it.`,
        unit.origin.offsetOf(stray.attribute.start ?? 0),
      );
  },
});

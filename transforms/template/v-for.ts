// A loop becomes `.map` over what is surely an array, and `each` over anything else that Vue can walk.
//   <li v-for="item in items" :key="item.id" />   →   {items.value.map((item) => <li key={item.id} />)}
import type * as t from '@babel/types';
import { expr, id } from '../shared/ast/build';
import { remove } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import { findDirectives } from '../shared/directives';
import { attribute, attributeValue, findAttribute, replaceElement, tagOf } from '../shared/jsx';
import { nameUnusedIn } from '../shared/names';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { contentOfTemplate, withKey } from './wrappers';

/** Takes a loop off an element, and gives a function that writes it around a value. */
export function takeLoop(
  unit: Unit,
  element: t.JSXElement,
  shapes: Shapes,
): { parameters: Node[]; around(body: Node): Node } {
  const loop = findAttribute(element, 'v-for')!;
  const item = findAttribute(element, 'v-for-item')!;
  const source = attributeValue(loop)!;
  const parameters: Node[] = [...(attributeValue(item) as t.ArrowFunctionExpression).params];
  const shape = shapes.of(source);
  remove(loop);
  remove(item);
  return {
    parameters,
    around(body) {
      const visit = expr`(${parameters}) => ${body}`;
      const isArray = parameters.length < 3 && isOnly(shape, Kind.array | NULLISH) && shape.kinds & Kind.array;
      if (!isArray) return expr`${unit.runtime('each')}(${source}, ${visit})`;
      return shape.kinds & NULLISH || source.type.startsWith('Optional')
        ? expr`${source}?.map(${visit})`
        : expr`${source}.map(${visit})`;
    },
  };
}

export default defineTransform({
  name: 'v-for',
  summary: 'Turn v-for into .map or each()',
  run(unit) {
    const shapes = new Shapes(unit.survey);
    const elements = findDirectives(unit, 'for').map(({ element }) => element);
    // Shapes follow the loop variables, which the edits take away.
    for (const element of elements) shapes.of(attributeValue(findAttribute(element, 'v-for')));
    for (const element of elements.toReversed()) {
      const { parameters, around } = takeLoop(unit, element, shapes);
      const place = expr<t.JSXElement>`<template />`;
      const isOwnLine = element.was
        ? /\n\s*$/.test(unit.input.source.slice(Math.max(0, element.start! - 200), element.start!))
        : false;
      replaceElement(element, place);
      let body = contentOfTemplate(unit, element);
      const ownKey = body.type === 'JSXElement' ? findAttribute(body, 'key') : undefined;
      if (ownKey && tagOf(body) === 'slot') {
        remove(ownKey);
        body = withKey(unit, body, ownKey);
      } else if (!ownKey) {
        // Without a key Vue reuses rows by position.
        if (!parameters.length) parameters.push(id('_'));
        if (parameters.length < 2) parameters.push(id(nameUnusedIn([body, ...parameters], 'index', 'i')));
        body = withKey(unit, body, attribute('key', id((parameters.at(-1) as t.Identifier).name)));
      }
      body.asBlock = isOwnLine;
      replaceElement(place, around(body));
    }
  },
});

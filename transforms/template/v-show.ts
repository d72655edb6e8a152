// Hiding is a style where nothing else can set one, and a binding elsewhere.
//   <p v-show="open" />   →   <p style={{ display: open.value ? undefined : 'none' }} />
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { findDirectives } from '../shared/directives';
import { findAttribute, isNative, tagOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import { replaceWithBinding, replaceWithProps } from './bindings';

/** A root may be given a style by its parent, and a component's child may be in a transition. */
function ownsItsStyle(element: t.JSXElement): boolean {
  const parent = element.parent!;
  const isInside = isNative(parent) && !/^(template|slot)$/.test(tagOf(parent));
  return (
    isInside && isNative(element) && !['style', 'v-bind:style', 'v-bind'].some((name) => findAttribute(element, name))
  );
}

export default defineTransform({
  name: 'v-show',
  summary: 'Hide an element with its display style',
  run(unit) {
    for (const directive of findDirectives(unit, 'show')) {
      const { element, value } = directive;
      if (ownsItsStyle(element))
        replaceWithProps(directive, [['style', expr`{ display: ${value} ? undefined : 'none' }`]]);
      else replaceWithBinding(unit, directive, expr`${unit.runtime('show')}(${value})`);
    }
  },
});

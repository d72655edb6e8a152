// A bound object adds to an element's classes, styles and listeners, where JSX's spread would replace them.
//   <input class="a" v-bind="field" />   →   <input {...elementProps('input', { className: 'a' }, field.value)} />
import type * as t from '@babel/types';
import { BRIDGE } from '../bridge/names';
import { isVueTag } from '../bridge/wrapped';
import { expr, object, property, str } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import { closest, originalText, type Node } from '../shared/ast/nodes';
import { directivesOn, findDirectives } from '../shared/directives';
import { ensureImport } from '../shared/imports';
import { attributeName, attributeValue, findAttribute, isNative, spreadAttribute, tagOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';

const ADDS_UP = /^(className|style|ref|rootRef|on[A-Z].*)$/;
const STAYS = /^(key|is|v-.*|data-v-.*)$/;

const isSpread = (written: Node): boolean => /^v-bind(\$.+)?$/.test(attributeName(written));

/** A kit's slot may hand out a `key` among the props that it wants bound. An activator's has none. */
function mayHaveKey(element: t.JSXElement, sources: Node[]): boolean {
  if (!isVueTag(element) || findAttribute(element, 'key')) return false;
  const isInItemSlot = closest(
    element,
    (outer) => outer.type === 'JSXElement' && directivesOn(outer, 'slot').some(({ arg }) => arg !== 'activator'),
  );
  return !!isInItemSlot && sources.some((source) => /props$/i.test(originalText(source)));
}

export default defineTransform({
  name: 'spreads',
  summary: 'Merge v-bind="object" with the other attributes, as Vue does',
  run(unit) {
    const elements = findDirectives(unit, 'bind')
      .filter(({ argument }) => !argument)
      .map(({ element }) => element);
    for (const element of new Set(elements)) {
      if (tagOf(element) === 'slot') continue;
      const attributes = element.openingElement.attributes as t.JSXAttribute[];
      const first = attributes.findIndex(isSpread);
      const last = attributes.findLastIndex(isSpread);
      const merged = attributes.filter((written, index) => {
        const name = attributeName(written);
        return isSpread(written) || ADDS_UP.test(name) || (index > first && index < last && name && !STAYS.test(name));
      });
      const groups: (Node | Node[])[] = [];
      for (const written of merged) {
        const value = attributeValue(written) ?? expr`true`;
        const open = groups.at(-1);
        if (isSpread(written)) groups.push(value);
        else if (Array.isArray(open)) open.push(property(attributeName(written), value));
        else groups.push([property(attributeName(written), value)]);
      }
      const sources = groups.map((group) => (Array.isArray(group) ? object(group) : group));
      const props = isNative(element)
        ? expr`${unit.runtime('elementProps')}(${[str(tagOf(element)), ...sources]})`
        : expr`${mayHaveKey(element, sources) ? ensureImport(unit, BRIDGE, 'vueProps') : unit.runtime('mergeProps')}(${sources})`;
      const place = attributes[first];
      for (const written of merged) if (written !== place) remove(written);
      replace(place, spreadAttribute(props));
    }
  },
});

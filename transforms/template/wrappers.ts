// A <template> only groups its children.
import type * as t from '@babel/types';
import { expr } from '../shared/ast/build';
import { set } from '../shared/ast/edit';
import type { Node } from '../shared/ast/nodes';
import { asExpression, container, findAttribute, jsxText, renameTag, tagOf } from '../shared/jsx';
import type { Unit } from '../shared/unit';

/** Gives a value a key: on the element itself if it is one that can take it, and otherwise on a Fragment. */
export function withKey(unit: Unit, value: Node, key: t.JSXAttribute): Node {
  const isFree =
    value.type === 'JSXElement' &&
    tagOf(value) !== 'slot' &&
    !findAttribute(value, 'key') &&
    !findAttribute(value, 'v-for');
  if (isFree) {
    set(value.openingElement, 'attributes', [key, ...value.openingElement.attributes]);
    return value;
  }
  const children =
    value.type === 'JSXFragment' ? value.children : [value.type === 'JSXElement' ? value : container(value)];
  const isLong = value.type === 'ConditionalExpression' || value.type === 'LogicalExpression';
  const lines = isLong ? [jsxText(`\n${unit.style.indent}`), ...children, jsxText('\n')] : children;
  const wrapper = expr<t.JSXElement>`<a ${key}>{${lines}}</a>`;
  renameTag(wrapper, unit.react('Fragment'));
  [wrapper.notes, value.notes] = [value.notes, undefined];
  return wrapper;
}

/** What an element stands for once its condition or loop is taken off it. */
export function contentOfTemplate(unit: Unit, element: t.JSXElement): Node {
  if (tagOf(element) !== 'template' || findAttribute(element, 'v-for')) return element;
  const key = findAttribute(element, 'key');
  const content = asExpression(element.children);
  return key ? withKey(unit, content, key) : content;
}

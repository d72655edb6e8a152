// Between `sfc` and the transform that handles it, a directive is a JSX attribute:
//   @click.stop="save"   v-on:click$stop={save}
//   :[name]="value"      v-bind:$={[name, value]}     (also for a fixed name that JSX cannot spell)
//   v-for="a in list"    v-for={list} v-for-item={(a) => {}}
//   #row="{ item }"      v-slot:row={({ item }) => {}}
import type * as t from '@babel/types';
import { str } from './ast/build';
import { stringValue } from './ast/match';
import { attributeName, attributeValue, elementOf } from './jsx';
import type { Unit } from './unit';

export interface Directive {
  attribute: t.JSXAttribute;
  element: t.JSXElement;
  /** Without `v-`. */
  name: string;
  /** The argument, when it is fixed. */
  arg?: string;
  /** The argument as code, fixed or not. */
  argument?: t.Expression;
  modifiers: string[];
  value?: t.Expression;
}

export const isSpellable = (arg: string): boolean => /^[A-Za-z_][\w-]*$/.test(arg);

const encode = (word: string): string => word.replace(/[^\w-]/g, (char) => `_x${char.charCodeAt(0).toString(16)}_`);
const decode = (word: string): string =>
  word.includes('_x')
    ? word.replace(/_x([\da-f]+)_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : word;

/** `arg` is `$` where the value holds it. */
export const directiveAttributeName = (name: string, arg: string | undefined, modifiers: string[]): string =>
  `v-${encode(name)}${arg ? `:${arg}` : ''}${modifiers.map((modifier) => `$${encode(modifier)}`).join('')}`;

export function readDirective(attribute: t.JSXAttribute | t.JSXSpreadAttribute): Directive | undefined {
  const match = /^v-([^:$]+)(?::(\$|[^$]+))?(.*)$/.exec(attributeName(attribute));
  if (!match || attribute.type !== 'JSXAttribute') return undefined;
  const [, name, arg, modifiers] = match;
  const written = attributeValue(attribute);
  const [argument, value] =
    arg === '$' ? ((written as t.ArrayExpression).elements as t.Expression[]) : [arg ? str(arg) : undefined, written];
  return {
    attribute,
    element: elementOf(attribute),
    name: decode(name),
    arg: stringValue(argument),
    argument,
    modifiers: modifiers ? modifiers.split('$').slice(1).map(decode) : [],
    value,
  };
}

const mayBeCalled = (attribute: t.JSXAttribute | t.JSXSpreadAttribute, prefix: string): boolean =>
  attribute.type === 'JSXAttribute' &&
  (attribute.name.type === 'JSXIdentifier' ? attribute.name : attribute.name.namespace).name.startsWith(prefix);

const readAll = (attributes: (t.JSXAttribute | t.JSXSpreadAttribute)[], name?: string): Directive[] =>
  attributes
    .map(readDirective)
    .filter((directive): directive is Directive => Boolean(directive && (!name || directive.name === name)));

export function directivesOn(element: t.JSXElement, name?: string): Directive[] {
  const prefix = `v-${name ?? ''}`;
  return readAll(
    element.openingElement.attributes.filter((attribute) => mayBeCalled(attribute, prefix)),
    name,
  );
}

/** In the order of the source. Without a name, all of them. */
export function findDirectives(unit: Unit, name?: string): Directive[] {
  const prefix = `v-${name ?? ''}`;
  return readAll(
    unit.find('JSXAttribute', (attribute) => mayBeCalled(attribute, prefix)),
    name,
  );
}

/** A modifier that `sfc` adds to `v-model` on a component. It is no word, so no template has it. */
export const EXACT_MODEL = '_exact';

// The attributes of Vue's JSX as directives. One that already has that form is left alone.
import type * as t from '@babel/types';
import { camelize, hyphenate } from '@vue/shared';
import { isReactEvent } from '../../runtime/src/dom/event-names';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { directiveAttributeName, isSpellable } from '../shared/directives';
import { vueCallName } from '../shared/imports';
import { attribute, attributeName, attributeValue, isNative, tagOf } from '../shared/jsx';
import type { Unit } from '../shared/unit';
import { isFlagAttribute, isPlainAttribute } from '../template/dom-attributes';

/** Vue sets these as DOM properties, which comes to the same as the attribute. */
const ATTRIBUTE_OF_PROPERTY: Record<string, string> = { className: 'class', htmlFor: 'for' };

function directive(name: string, argument: Node | undefined, modifiers: string[], value: Node | undefined): Node {
  const fixed = stringValue(argument);
  if (!argument || (fixed && isSpellable(fixed)))
    return attribute(directiveAttributeName(name, fixed, modifiers), value);
  return attribute(directiveAttributeName(name, '$', modifiers), expr`[${value ? [argument, value] : [argument]}]`);
}

/** A value may be a list of the value itself, the argument and the modifiers. */
function fromList(name: string, argument: Node | undefined, modifiers: string[], given: Node | undefined): Node {
  if (given?.type !== 'ArrayExpression' || /^(show|html|text)$/.test(name))
    return directive(name, argument, modifiers, given);
  const [value, ...rest] = given.elements as Node[];
  const listed = rest.find((item) => item.type === 'ArrayExpression');
  const more = listed?.elements.flatMap((item) => stringValue(item) ?? []) ?? [];
  return directive(name, rest.find((item) => item !== listed) ?? argument, [...modifiers, ...more], value);
}

function listener(name: string, value: Node, isElement: boolean): Node {
  const [, base, suffix] = /^on(.+?)((?:Capture|Once|Passive)*)$/.exec(name)!;
  const modifiers = suffix.toLowerCase().match(/capture|once|passive/g) ?? [];
  // `onKeyDown` would listen for `key-down` in Vue, which nobody means.
  const domEvent = isReactEvent(base.toLowerCase()) ? base.toLowerCase() : hyphenate(base);
  return directive('on', str(isElement ? domEvent : base[0].toLowerCase() + base.slice(1)), modifiers, value);
}

function converted(unit: Unit, written: t.JSXAttribute, isElement: boolean): Node[] | undefined {
  const name = attributeName(written);
  const value = attributeValue(written);
  if (/^v-(bind|on|slot)\b|\$|^(key|is|slots)$/.test(name)) return undefined;
  if (name === 'ref') {
    return value && vueCallName(value) !== 'templateRef'
      ? [attribute('ref', expr`${unit.runtime('templateRef')}(${value})`)]
      : undefined;
  }
  if (/^v[-A-Z]/.test(name)) {
    const [head, ...modifiers] = name.split('_');
    const [written, argument] = head.replace(/^v-?/, '').split(':');
    const kind = hyphenate(camelize(written));
    if (kind === 'models' && value?.type === 'ArrayExpression')
      return (value.elements as Node[]).map((item) => fromList('model', undefined, [], item));
    const isSame =
      head === `v-${kind}${argument ? `:${argument}` : ''}` && !modifiers.length && value?.type !== 'ArrayExpression';
    return isSame ? undefined : [fromList(kind, argument ? str(argument) : undefined, modifiers, value)];
  }
  if (/^on[A-Z]/.test(name) && value) return [listener(name, value, isElement)];

  const text = value?.type === 'StringLiteral' && written.value === value ? value.value : undefined;
  const isPlain = isElement
    ? text !== undefined && isPlainAttribute(name, text)
    : /^[a-z][a-zA-Z\d]*$/.test(name) && !/^(class|style|className)$/.test(name);
  if (isPlain) return undefined;
  const spelled = (isElement && Object.hasOwn(ATTRIBUTE_OF_PROPERTY, name) && ATTRIBUTE_OF_PROPERTY[name]) || name;
  const given = value ?? (isElement && (isFlagAttribute(name) || name === 'autofocus') ? str('') : expr`true`);
  return [directive('bind', str(spelled), [], given)];
}

export function convertAttributes(unit: Unit, element: t.JSXElement): void {
  const isElement = isNative(element) && tagOf(element) !== 'component';
  for (const written of [...element.openingElement.attributes]) {
    const heirs =
      written.type === 'JSXSpreadAttribute'
        ? [attribute('v-bind', written.argument)]
        : converted(unit, written, isElement);
    if (heirs) replace(written, ...heirs);
  }
}

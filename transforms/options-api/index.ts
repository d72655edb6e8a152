// The Options API becomes the Composition form, and the other transforms do the rest.
//   defineOptions({ data: () => ({ n: 0 }), methods: { add() { this.n++ } } })   →   const n = ref(0); function add() { n.value++ }
import type * as t from '@babel/types';
import { Refusal } from '../diagnostics';
import { expr, statement } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { findProperty, isFunction, isJsx, keyName, stringValue, withoutCasts } from '../shared/ast/match';
import { closest, contains, some, type Node } from '../shared/ast/nodes';
import { componentAround, removeDefinition, renderOf, SETUP_MARK } from '../shared/component';
import { vueCalls } from '../shared/imports';
import { addAttributes, attribute, isNative, tagOf } from '../shared/jsx';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { baseNamesIn } from '../survey/instances';
import { convertOptions, type Converted, type Source } from './convert';
import { definitionsIn, inlineNamedOptions, replaceDefinition, variableNameOf } from './definitions';
import { thisIn } from './functions';
import { Bases } from './inheritance/bases';
import { verdictsIn } from './inheritance/verdicts';
import { isBaseFile, keepOptions, reportKept, reviewOptions } from './keep-options';
import { dropMapHelpers } from './map-helpers';
import { asFunction, attempt, isVueOption, namedEntries, NeedsRuntime, valueOf } from './options';
import { placeConverted } from './place';
import { compileStringTemplates } from './string-template';

function convertUnlessRead(unit: Unit, definition: Node, source: Source): Converted | NeedsRuntime {
  const name = variableNameOf(definition);
  if (isBaseFile(unit) || (name !== undefined && baseNamesIn(unit.input.source).includes(name)))
    return new NeedsRuntime('other code reads them');
  return attempt(() => convertOptions(unit, source));
}

const isPassive = (entry: Node): boolean => entry.type === 'ObjectProperty' && !isVueOption(keyName(entry) ?? 'data');

/** A `.vue` file may hold a directive, whose hooks, unlike a component's, take the element. */
function isDirective(object: Node): boolean {
  const hooks = namedEntries(object) ?? [];
  const isHook = (entry: Node): boolean =>
    /^(created|before(Mount|Update|Unmount)|(un)?mounted|updated)$/.test(keyName(entry)!);
  return hooks.every(isHook) && hooks.some((entry) => asFunction(valueOf(entry))?.params.length);
}

/** `slotted` marks what a render function returns, and does not reach the JSX that it hands to other components. */
function scopeSlotContent(unit: Unit, object: Node, scopeId: string): void {
  const isComponent = (node: Node): boolean => node.type === 'JSXElement' && !isNative(node);
  for (const element of unit.find('JSXElement', (one) => isNative(one) && contains(object, one))) {
    if (!/^(template|slot)$/.test(tagOf(element)) && closest(element, isComponent))
      addAttributes(element, attribute(scopeId));
  }
}

/**
 * `sfc` adds arguments. The second is `'private'` if no file takes a ref to the component, and `'mixed'` beside a
 * `<script setup>`. The third is the attribute of scoped styles, where no template has taken it.
 */
function convertMacro(unit: Unit, call: t.CallExpression, bases: Bases): void {
  const component = componentAround(call);
  if (!component || !call.arguments.length) return;
  const object = withoutCasts(call.arguments[0]);
  if (object.type === 'ClassExpression')
    throw new Refusal('unsupported-option', 'The component is a class.', unit.origin.offsetOf(object.start!));
  const [audience = 'mixed', scopeId] = call.arguments.slice(1).map(stringValue);
  const template = renderOf(component);
  const isMixed = audience === 'mixed';
  const isPlain = object.type === 'ObjectExpression' && object.properties.every(isPassive);
  if (isMixed && isPlain && !(template && thisIn(template).length)) return;

  if (!template && !isMixed && isDirective(object)) return replace(component.call, call.arguments[0]);
  const source = { object, root: component.fn, template, isPrivate: audience === 'private', isMixed };
  if (bases.takes(object, Boolean(template))) return bases.separate(component, call, source);
  if (scopeId) scopeSlotContent(unit, object, scopeId);
  const converted = convertUnlessRead(unit, component.call, source);
  if (converted instanceof NeedsRuntime) {
    keepOptions(unit, component, call, object);
    return reportKept(unit, object, converted);
  }
  if (converted.result && scopeId)
    converted.result = expr`${unit.runtime('slotted')}(${call.arguments[2]}, ${converted.result})`;
  removeDefinition(call);
  placeConverted(unit, component, converted);
}

/** A component in an ordinary module. One that only has `setup` and calls `h` runs as it is. */
function convertDefinition(unit: Unit, definition: Node, object: t.ObjectExpression): void {
  const isWorthIt = some(object, (node) => isJsx(node) || node.type === 'ThisExpression');
  const isAlone = !closest(definition, (outer) => isFunction(outer) || outer.type === 'ObjectExpression');
  const source = { object, root: object, isPrivate: false, isMixed: false };
  const converted = isWorthIt && isAlone ? convertUnlessRead(unit, definition, source) : undefined;
  if (converted instanceof NeedsRuntime) reportKept(unit, object, converted);
  if (!converted || converted instanceof NeedsRuntime) return reviewOptions(unit, object, false);
  placeConverted(unit, replaceDefinition(unit, definition, object, [statement`'${SETUP_MARK}'`]), converted);
}

function reviewRoots(unit: Unit): void {
  for (const {
    arguments: [root],
  } of vueCalls(unit, 'createApp')) {
    if (root?.type !== 'ObjectExpression' || root.properties.some(({ type }) => type === 'SpreadElement')) continue;
    const setup = findProperty(root, 'setup');
    const mayRender =
      setup &&
      some(setup, (node) => isFunction(node) && /^(ReturnStatement|ArrowFunctionExpression)$/.test(node.parent!.type));
    if (!mayRender && !['render', 'template', 'extends'].some((name) => findProperty(root, name)))
      unit.report(
        'string-template',
        'This app takes its template from the page, which nothing compiles any more.',
        root,
      );
  }
}

const DEFINES_COMPONENT = /\bdefineComponent\b|\bcreateApp\(\s*\{|\btemplate\s*:\s*['"`]\s*</;

export default defineTransform({
  name: 'options-api',
  summary: 'Rewrite data, computed, methods, watch and the other options in the Composition form',
  wants: (source, survey, path) => DEFINES_COMPONENT.test(source) || Object.keys(verdictsIn(survey, path)).length > 0,
  run(unit) {
    const bases = new Bases(unit);
    const macros = vueCalls(unit, 'defineOptions');
    for (const call of macros) {
      inlineNamedOptions(unit, call);
      convertMacro(unit, call, bases);
    }
    // That has moved the components which stood in a `components` option to the module.
    for (const call of compileStringTemplates(unit)) convertMacro(unit, call, bases);
    reviewRoots(unit);
    const definitions = definitionsIn(unit);
    for (const [definition, object] of definitions) {
      if (bases.takes(object, Boolean(findProperty(object, 'render') ?? findProperty(object, 'setup'))))
        reviewOptions(unit, object, false);
      else convertDefinition(unit, definition, object);
    }
    if (bases.composeAll() + definitions.length + macros.length) dropMapHelpers(unit);
  },
});

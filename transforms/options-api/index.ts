// The Options API becomes the Composition form, and the other transforms do the rest.
//   defineOptions({ data: () => ({ n: 0 }), methods: { add() { this.n++ } } })   →   const n = ref(0); function add() { n.value++ }
import type * as t from '@babel/types';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isJsx, keyName, propertyValue, stringValue, withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import {
  componentAround,
  componentsOf,
  declaratorOf,
  removeDefinition,
  renderOf,
  setOption,
  SETUP_MARK,
} from '../shared/component';
import { vueCalls } from '../shared/imports';
import { componentNameOf, toComponentName } from '../shared/names';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { baseNamesIn } from '../survey/instances';
import { convertOptions, type Converted, type Source } from './convert';
import { thisIn } from './functions';
import { keepOptions, reviewOptions } from './keep-options';
import { isVueOption, NeedsRuntime } from './options';
import { dropMapHelpers, placeConverted } from './place';

function tryConverting(unit: Unit, source: Source): Converted | undefined {
  // A component that is extended must keep its options apart, since its heirs may replace any of them.
  if (unit.survey.wholeProject().instances.bases.includes(unit.origin.file.path)) return undefined;
  try {
    return convertOptions(unit, source);
  } catch (error) {
    if (error instanceof NeedsRuntime) return undefined;
    throw error;
  }
}

const isPassive = (entry: Node): boolean => entry.type === 'ObjectProperty' && !isVueOption(keyName(entry) ?? 'data');

/**
 * `sfc` adds arguments. The second is `'private'` if no file takes a ref to the component, and `'mixed'` beside a
 * `<script setup>`. The third is the attribute of scoped styles, where no template has taken it.
 */
function convertMacro(unit: Unit, call: t.CallExpression): void {
  const component = componentAround(call);
  if (!component || !call.arguments.length) return;
  const object = withoutCasts(call.arguments[0]);
  const hint = stringValue(call.arguments[1]) ?? 'mixed';
  const template = renderOf(component);
  const isMixed = hint === 'mixed';
  const isPlain = object.type === 'ObjectExpression' && object.properties.every(isPassive);
  if (isMixed && isPlain && !(template && thisIn(template).length)) return;

  const converted = tryConverting(unit, {
    object,
    root: component.fn,
    template,
    isPrivate: hint === 'private',
    isMixed,
  });
  if (!converted) return keepOptions(unit, component, call, object);
  const { result } = converted;
  if (result && call.arguments[2]) converted.result = expr`${unit.runtime('slotted')}(${call.arguments[2]}, ${result})`;
  removeDefinition(call);
  placeConverted(unit, component, converted);
}

/** A component in an ordinary module. One that only has `setup` and calls `h` runs as it is. */
function convertDefinition(unit: Unit, definition: Node, object: t.ObjectExpression): void {
  const variable = declaratorOf(definition)?.id;
  const given = variable?.type === 'Identifier' ? variable.name : undefined;
  const home = given ? variable!.parent!.parent!.parent : definition.parent;
  const isTopLevel = home === unit.program || (home?.parent === unit.program && home.type.startsWith('Export'));
  const isWorthIt = some(object, (node) => isJsx(node) || node.type === 'ThisExpression');
  const isBase = given !== undefined && baseNamesIn(unit.input.source).includes(given);
  const converted =
    isTopLevel && isWorthIt && !isBase
      ? tryConverting(unit, { object, root: object, isPrivate: false, isMixed: false })
      : undefined;
  if (!converted) return reviewOptions(unit, object, false);

  const vueName = stringValue(propertyValue(object, 'name'));
  const wanted = toComponentName(given ?? vueName ?? componentNameOf(unit.path));
  // Inside a function its own name means the bare function.
  const isMentioned = converted.conversion.mentions(wanted);
  const name = isMentioned ? unit.freshName(`${wanted}Body`) : wanted;
  const call = expr`${unit.runtime('observer')}(function ${name}() {\n  '${SETUP_MARK}'\n}, { props: [] })`;
  replace(definition, call);
  const component = componentsOf(unit).find((candidate) => candidate.call === call)!;
  if (vueName !== undefined && vueName !== name) setOption(component, 'name', str(vueName));
  placeConverted(unit, component, converted);
}

function definitionsIn(unit: Unit): [Node, t.ObjectExpression][] {
  const calls = vueCalls(unit, 'defineComponent').map((call): [Node, Node] => [call, call.arguments[0]]);
  const exported = unit.program.body.find((item) => item.type === 'ExportDefaultDeclaration')?.declaration;
  const rendersJsx = ['render', 'setup'].some((name) => {
    const fn = propertyValue(exported, name);
    return fn && some(fn, isJsx);
  });
  const all = rendersJsx && unit.survey.setup.vueJsx ? [...calls, [exported, exported]] : calls;
  return all.filter(([, object]) => object?.type === 'ObjectExpression') as [Node, t.ObjectExpression][];
}

export default defineTransform({
  name: 'options-api',
  summary: 'Rewrite data, computed, methods, watch and the other options in the Composition form',
  wants: /\bdefineComponent\b/,
  run(unit) {
    const [definitions, macros] = [definitionsIn(unit), vueCalls(unit, 'defineOptions')];
    for (const [definition, object] of definitions) convertDefinition(unit, definition, object);
    for (const call of macros) convertMacro(unit, call);
    if (definitions.length + macros.length) dropMapHelpers(unit);
  },
});

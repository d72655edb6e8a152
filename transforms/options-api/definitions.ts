// Where components are defined outside a .vue file's default export.
import type * as t from '@babel/types';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isJsx, keyName, propertyValue, stringValue, withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import {
  componentAround,
  componentsOf,
  declaratorOf,
  removeDefinition,
  setOption,
  type Component,
} from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import { componentNameOf, toComponentName } from '../shared/names';
import type { Unit } from '../shared/unit';

export function definitionsIn(unit: Unit): [Node, t.ObjectExpression][] {
  const calls = vueCalls(unit, 'defineComponent').map((call): [Node, Node] => [call, call.arguments[0]]);
  const exported = unit.program.body.find((item) => item.type === 'ExportDefaultDeclaration')?.declaration;
  const rendersJsx = ['render', 'setup'].some((name) => {
    const fn = propertyValue(exported, name);
    return fn && some(fn, isJsx);
  });
  const all = rendersJsx && unit.survey.setup.vueJsx ? [...calls, [exported, exported]] : calls;
  return all.filter(([, object]) => object?.type === 'ObjectExpression') as [Node, t.ObjectExpression][];
}

export function variableNameOf(definition: Node): string | undefined {
  const variable = declaratorOf(definition)?.id;
  return variable?.type === 'Identifier' ? variable.name : undefined;
}

/** Puts a component with the given body where a definition stood. */
export function replaceDefinition(unit: Unit, definition: Node, object: Node, body: Node[]): Component {
  const vueName = stringValue(propertyValue(object, 'name'));
  const isExported = definition.parent!.type === 'ExportDefaultDeclaration';
  const key = keyName(definition.parent);
  const fallback = isExported ? componentNameOf(unit.path) : key && key !== 'component' ? key : 'Inline';
  const wanted = toComponentName(variableNameOf(definition) ?? vueName ?? fallback);
  // Inside a function its own name means the bare function.
  const isMentioned = [object, ...body].some((code) =>
    some(code, (node) => (node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === wanted),
  );
  const name = isMentioned ? unit.freshName(`${wanted}Body`) : wanted;
  const call = expr`${unit.runtime('observer')}(function ${name}() {${body}}, { props: [] })`;
  replace(definition, call);
  const component = componentsOf(unit).find((candidate) => candidate.call === call)!;
  const isSpelled = vueName !== name || unit.survey.wholeProject().instances.readsNames;
  if (vueName !== undefined && isSpelled) setOption(component, 'name', str(vueName));
  return component;
}

/** `const Card = defineComponent({ … }); export default Card` means the same as exporting the options themselves. */
export function inlineNamedOptions(unit: Unit, macro: t.CallExpression): void {
  const [name] = macro.arguments;
  const binding = name?.type === 'Identifier' ? bindingOf(name) : undefined;
  const init =
    binding?.kind === 'const' && binding.scope === unit.program && (binding.declaration as t.VariableDeclarator).init;
  if (!init || binding.declaration.parent!.parent !== unit.program || unit.referencesTo(binding).length > 1) return;
  const object = withoutCasts(vueCallName(init) === 'defineComponent' ? (init as t.CallExpression).arguments[0] : init);
  if (object.type !== 'ObjectExpression') return;
  removeDefinition(init);
  replace(name, object);
  // `sfc` has not seen the name.
  const vueName = stringValue(propertyValue(object, 'name'));
  if (vueName !== undefined) setOption(componentAround(macro)!, 'name', str(vueName));
}

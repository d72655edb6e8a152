// Gives the template's names the meaning that Vue's compiler gives them.
//   {{ count }} {{ title }}   →   count.value, $props.title
import { isGloballyAllowed } from '@vue/shared';
import { expr, id, member } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isCallee, isWritten, keyName, memberOn } from '../shared/ast/match';
import { contains, type Node } from '../shared/ast/nodes';
import { bindingOf, referencesIn, type Binding, type Name } from '../shared/ast/scope';
import { renderOf, type Component } from '../shared/component';
import { attributeName } from '../shared/jsx';
import { Shapes } from '../shared/shapes';
import { follow } from '../shared/shapes/declarations';
import { isOnly, Kind, mayBe, NULLISH } from '../shared/shapes/shape';
import type { Unit } from '../shared/unit';
import type { Scripts } from './scripts';

type Refness = 'ref' | 'optional-ref' | 'value' | 'unknown';

const isAssigned = (name: Node): boolean =>
  isWritten(name) ||
  (name.parent!.type === 'JSXExpressionContainer' && attributeName(name.parent!.parent!).startsWith('v-model'));

const isInTypeOnly = ({ parent }: Node): boolean => /^TS(TypeReference|QualifiedName|TypeQuery)$/.test(parent!.type);

export function refnessOf(binding: Binding, render: Node, shapes: Shapes, unit: Unit): Refness {
  const shape = shapes.ofBinding(binding);
  if (isOnly(shape, Kind.ref)) return 'ref';
  if (!mayBe(shape, Kind.ref)) return 'value';
  if (isOnly(shape, Kind.ref | NULLISH)) return 'optional-ref';

  // The script sees the binding as it is, so the way it uses the name tells.
  const uses = shapes.usesOf(binding);
  const members = uses
    .filter((use) => !contains(render, use))
    .map((use) => (isCallee(use) ? '()' : keyName(memberOn(use))));
  if (members.includes('value')) return 'unknown';
  if (members.some(Boolean) || uses.some(isCallee)) return 'value';
  const isPackageConstant =
    /^[A-Z]|^mdi|^fa[A-Z]/.test(binding.name) && 'external' in follow(binding, 'values', unit.survey);
  return isPackageConstant ? 'value' : 'unknown';
}

export function resolveTemplateNames(unit: Unit, component: Component, scripts: Scripts, ownNames: string[]): void {
  const render = renderOf(component);
  if (!render) return;
  const shapes = new Shapes(unit.survey);
  const known = new Map<Node, Refness>();
  const { declared } = scripts;
  const isOptionsApi = !scripts.setup && Boolean(scripts.options);

  const meaningOf = (use: Name): (() => Node) | undefined => {
    const { name } = use;
    const binding = bindingOf(use);
    if (ownNames.includes(name) || (binding && contains(render, binding.scope))) return undefined;
    const isTag = attributeName(use.parent!.parent!) === 'is';
    if (!binding || binding.scope === component.fn || (!scripts.setup && !isTag)) {
      if (isGloballyAllowed(name) && !declared.props.has(name)) return undefined;
      // Vue CLI's compiler lets a template call `require`.
      if (name === 'require' && !binding) return undefined;
      if (isOptionsApi) return () => member(expr`this`, name);
      if (name.startsWith('$')) return undefined;
      return () => member(id(declared.props.has(name) || !declared.complete ? '$props' : '$globals'), name);
    }
    if (!known.has(binding.id)) known.set(binding.id, refnessOf(binding, render, shapes, unit));
    const refness = known.get(binding.id);
    if (refness === 'value' || (refness === 'unknown' && isAssigned(use) && binding.kind === 'let')) return undefined;
    if (refness === 'ref' || isAssigned(use))
      return () => expr`${id(name)}${refness === 'optional-ref' && unit.typescript ? '!' : ''}.value`;
    return () =>
      refness === 'optional-ref' && !memberOn(use)
        ? expr`${id(name)}?.value`
        : expr`${unit.runtime('unref')}(${id(name)})`;
  };
  const changes = referencesIn(render)
    .filter((use) => use.type === 'Identifier' && !isInTypeOnly(use))
    .map((use) => ({ use, build: meaningOf(use) }));
  for (const { use, build } of changes) if (build) replace(use, build());
}

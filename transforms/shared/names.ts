// Vue's names for things, and ours.
import { posix } from 'node:path';
import { camelize, capitalize } from '@vue/shared';
import { id, isIdentifierName } from './ast/build';
import { replace, set } from './ast/edit';
import { isMember, isName, keyName } from './ast/match';
import { some, type Node } from './ast/nodes';
import { lookup, type Binding } from './ast/scope';
import { attributeName } from './jsx';
import type { Unit } from './unit';

export const pascalCase = (name: string): string => capitalize(camelize(name));

/** Any text as a component's name: `[slug]` is `Slug`, and `404` is `Page404`. */
export function toComponentName(text: string): string {
  const name = text
    .split(/[^\p{ID_Continue}$]+/u)
    .map(capitalize)
    .join('');
  return isIdentifierName(name) ? name : `Page${name}`;
}

export function componentNameOf(path: string): string {
  const { dir, name } = posix.parse(path);
  return toComponentName(name === 'index' && dir ? posix.basename(dir) : name);
}

/** The prop that carries a slot, unless its name could not be read back from one. */
export function slotPropName(slot: string): string | undefined {
  if (slot === 'default') return 'children';
  return /^[a-z][A-Za-z\d]*(-[a-z][a-z\d]*)*$/.test(slot) ? `render${pascalCase(slot)}` : undefined;
}

/** React gives `className` a meaning of its own, so a Vue prop of that name is renamed on both sides. */
export const propName = (name: string): string => (camelize(name) === 'className' ? 'classNameProp' : camelize(name));

export function rename(unit: Unit, binding: Binding, name: string): void {
  for (const reference of unit.referencesTo(binding)) set(reference, 'name', name);
  if (binding.declaration.type === 'ImportSpecifier') replace(binding.id, id(name));
  else set(binding.id, 'name', name);
}

/** Makes a binding visible at a place, by renaming whatever hides it there. */
export function reach(unit: Unit, binding: Binding, place: Node): void {
  for (let inner = lookup(binding.name, place); inner && inner.id !== binding.id; inner = lookup(binding.name, place)) {
    const hint = attributeName(inner.scope.parent?.parent ?? inner.scope).startsWith('v-slot') ? 'slot' : 'local';
    rename(unit, inner, unit.freshName(hint + capitalize(binding.name)));
  }
}

/** A name for a new parameter that hides nothing in some code: the first that is free, or the last with a number. */
export function nameUnusedIn(code: Node[], ...candidates: string[]): string {
  const isUsed = (node: Node, name: string): boolean =>
    isName(node, name) && !(isMember(node.parent) && keyName(node.parent) === name && node.parent.object !== node);
  const isFree = (name: string): boolean => !code.some((root) => some(root, (node) => isUsed(node, name)));
  let name = candidates.find(isFree);
  for (let count = 2; !name; count++) name = [`${candidates.at(-1)}${count}`].find(isFree);
  return name;
}

// The ways in which a component on the runtime declares a ref or a reactive object.
import type * as t from '@babel/types';
import type { Node } from '../../shared/ast/nodes';
import { vueCallName } from '../../shared/imports';

const HOOKS: Record<string, string> = { ref: 'useVRef', reactive: 'useReactive' };

/** The `useSetup` of `useSetup(() => ref(load()))`, which a first value that takes work is given. */
export function setupAround(call: Node): t.CallExpression | undefined {
  const setup = call.parent?.type === 'ArrowFunctionExpression' ? call.parent.parent : undefined;
  const isCell = vueCallName(setup) === 'useSetup' && Object.hasOwn(HOOKS, vueCallName(call) ?? '');
  return isCell ? (setup as t.CallExpression) : undefined;
}

/** The call that makes the cell, if a value is such a `useSetup`. */
export function cellIn(value: Node): Node | undefined {
  const made =
    value.type === 'CallExpression' ? (value.arguments[0] as t.ArrowFunctionExpression | undefined)?.body : undefined;
  return made?.type === 'CallExpression' && setupAround(made) === value ? made : undefined;
}

/** The name of the runtime's function that a node calls, with one name for all refs and one for reactive objects. */
export function cellCallName(node: Node | null | undefined): string | undefined {
  const name = vueCallName(node);
  return name === 'useShallowVRef' ? 'useVRef' : name && setupAround(node!) ? HOOKS[name] : name;
}

import type * as t from '@babel/types';
import { isCall } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { importOf } from '../shared/imports';
import { BRIDGE } from './names';

export function isBridgeCall(node: Node | null | undefined, name: string): node is t.CallExpression {
  const imported = isCall(node) ? importOf(node.callee) : undefined;
  return imported?.from === BRIDGE && imported.name === name;
}

/** Whether an element's tag is a result of `fromVue`. */
export function isVueTag({ openingElement: { name } }: t.JSXElement): boolean {
  const declaration = name.type === 'JSXIdentifier' ? bindingOf(name)?.declaration : undefined;
  return declaration?.type === 'VariableDeclarator' && isBridgeCall(declaration.init, 'fromVue');
}

export const isWrapperDeclaration = (node: Node): boolean =>
  node.type === 'VariableDeclaration' && isBridgeCall(node.declarations[0].init, 'fromVue');

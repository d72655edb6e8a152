// Reads a call of one of Pinia's or Vuex's map helpers.
import type * as t from '@babel/types';
import { isCall, isMember, keyName, stringValue, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingOf, bindingsOf, type Binding } from '../shared/ast/scope';
import { removeDefinition } from '../shared/component';
import { importOf, importsOf, removeSpecifier, specifierName } from '../shared/imports';
import { declarationOf } from '../shared/shapes/declarations';
import type { Unit } from '../shared/unit';
import type { Survey } from '../survey';
import { asFunction, namedEntries, valueOf } from './options';

export interface Mapping {
  name: string;
  node: Node;
  key?: string;
  selector?: t.Function;
}

export interface HelperCall {
  from: 'pinia' | 'vuex';
  name: string;
  /** With the namespace that `createNamespacedHelpers` has bound. */
  args: Node[];
}

/** A string, or the constant that names one, as mutation and action types often do. */
export function constantText(node: Node | null | undefined, survey: Survey): string | undefined {
  if (!node || (node.type !== 'Identifier' && !isMember(node))) return stringValue(node);
  const declared = declarationOf(node, 'values', survey);
  const binding = declared && 'binding' in declared ? declared.binding : undefined;
  const declarator = binding?.kind === 'const' ? (binding.declaration as t.VariableDeclarator) : undefined;
  return declarator?.init && declarator.id === binding!.id ? stringValue(withoutCasts(declarator.init)) : undefined;
}

export function mappingsOf(list: Node | undefined, survey: Survey): Mapping[] | undefined {
  const mappings =
    list?.type === 'ArrayExpression'
      ? (list.elements as Node[]).map((node): Mapping => {
          const key = constantText(node, survey);
          return { name: key!, node, key };
        })
      : namedEntries(list)?.map((node) => ({
          name: keyName(node)!,
          node,
          key: constantText(valueOf(node), survey),
          selector: asFunction(valueOf(node)),
        }));
  const isKnown = ({ key, selector }: Mapping): boolean => key !== undefined || selector !== undefined;
  return mappings?.every(isKnown) ? mappings : undefined;
}

/** The call in `const { mapState } = createNamespacedHelpers('cart')`, for a variable of that statement. */
function binderOf(binding: Binding | undefined): t.CallExpression | undefined {
  const init = binding?.kind === 'const' ? (binding.declaration as t.VariableDeclarator).init : undefined;
  const maker = init?.type === 'CallExpression' ? importOf(init.callee) : undefined;
  return maker?.from === 'vuex' && maker.name === 'createNamespacedHelpers' ? (init as t.CallExpression) : undefined;
}

export function helperCallOf(source: Node): HelperCall | undefined {
  if (!isCall(source)) return undefined;
  const { callee, arguments: args } = source;
  const helper = importOf(callee);
  if (helper?.from === 'pinia' || helper?.from === 'vuex') return { from: helper.from, name: helper.name, args };
  const owner = isMember(callee) ? callee.object : callee;
  // Vuex's default export holds the helpers too.
  if (owner !== callee && importOf(owner)?.from === 'vuex' && keyName(callee))
    return { from: 'vuex', name: keyName(callee)!, args };
  const binding = owner.type === 'Identifier' ? bindingOf(owner) : undefined;
  const binder = binderOf(binding);
  const name = binder && keyName(isMember(callee) ? callee : binding!.id.parent);
  return name ? { from: 'vuex', name, args: [binder!.arguments[0], ...args] } : undefined;
}

export function dropMapHelpers(unit: Unit): void {
  const isUnused = (binding: Binding): boolean => !unit.referencesTo(binding).length;
  const bound = unit.mayHave('createNamespacedHelpers') ? bindingsOf(unit.program).filter(binderOf) : [];
  for (const binder of new Set(bound.map(binderOf))) {
    const isExported = binder!.parent!.parent!.parent !== unit.program;
    if (!isExported && bound.every((one) => binderOf(one) !== binder || isUnused(one))) removeDefinition(binder!);
  }
  const helpers = importsOf(unit.program)
    .filter(({ source }) => source.value === 'pinia' || source.value === 'vuex')
    .flatMap(({ specifiers }) => specifiers)
    .filter((specifier) => /^(map[A-Z]|(createNamespacedHelpers|default|\*)$)/.test(specifierName(specifier)));
  for (const helper of helpers) if (isUnused(bindingOf(helper.local)!)) removeSpecifier(helper);
}

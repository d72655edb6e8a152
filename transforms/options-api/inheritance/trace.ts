// Follows `mixins` and `extends` to the objects of options that they name, in any file of the project.
import type * as t from '@babel/types';
import { isCall, isFunction, isMember, propertyValue, withoutCasts } from '../../shared/ast/match';
import { closest, some, type Node } from '../../shared/ast/nodes';
import { defaultOptionsOf, macrosIn } from '../../shared/declared';
import { vueCallName } from '../../shared/imports';
import { declarationOf } from '../../shared/shapes/declarations';
import type { Survey } from '../../survey';

const MAX_HOPS = 30;

/** An object of options, or else the code that stands for options out of sight. */
export type Traced = { object: t.ObjectExpression } | { unknown: Node; isPackage: boolean };

export class Tracer {
  /** The names that led to inherited options. Any other use of them may read the options as an object. */
  readonly followed = new Set<Node>();

  constructor(private readonly survey: Survey) {}

  /** The layers of some options in Vue's order: what they extend, their mixins, and then themselves. */
  layersOf(source: Node, heirs: Node[] = []): Traced[] {
    const found = this.valueOf(source);
    const value = found && heirs.includes(found) ? undefined : found;
    if (value?.type === 'ArrayExpression')
      return value.elements.flatMap((item) =>
        item ? this.layersOf(item.type === 'SpreadElement' ? item.argument : item, [...heirs, value]) : [],
      );
    if (value?.type !== 'ObjectExpression') return [{ unknown: source, isPackage: this.isFromPackage(source) }];
    const parents = ['extends', 'mixins'].flatMap((option) => propertyValue(value, option) ?? []);
    return [...parents.flatMap((parent) => this.layersOf(parent, [...heirs, value])), { object: value }];
  }

  /** Sees through names, `defineComponent`, components, and the call of a function that returns a mixin. */
  valueOf(source: Node | null | undefined, hops = 0): Node | undefined {
    if (!source || hops > MAX_HOPS) return undefined;
    const node = withoutCasts(source);
    const next = (inner: Node | null | undefined): Node | undefined => this.valueOf(inner, hops + 1);
    if (isCall(node)) {
      const [first] = node.arguments;
      if (vueCallName(node) === 'defineComponent') return next(first);
      if (vueCallName(node) !== 'observer') return next(resultOf(next(node.callee)));
      const macros = first?.type === 'FunctionExpression' ? macrosIn(first.body.body) : [];
      return next(macros.find((macro) => vueCallName(macro) === 'defineOptions')?.arguments[0]);
    }
    if (node.type !== 'Identifier' && !isMember(node)) return node;
    this.followed.add(node);
    const declared = declarationOf(node, 'values', this.survey);
    if (!declared) return undefined;
    if ('external' in declared) return declared.component ? next(this.exportedBy(declared.component)) : undefined;
    if ('value' in declared) return next(declared.value);
    const { declaration, kind, id } = declared.binding;
    if (declaration.type === 'FunctionDeclaration' && declaration.id === id) return declaration;
    const isWhole = declaration.type === 'VariableDeclarator' && declaration.id === id;
    return kind === 'const' && isWhole ? next(declaration.init) : undefined;
  }

  /** The default export of a `.vue` file's plain script, which may stand in another file. */
  exportedBy(path: string): Node | undefined {
    const src = /<script\b[^>]*\ssrc=["']([^"']+)/.exec(this.survey.read(path) ?? '')?.[1];
    const program = this.survey.module((src && this.survey.resolve(src, path)) || path);
    return program && defaultOptionsOf(program);
  }

  private isFromPackage(source: Node): boolean {
    const node = withoutCasts(source);
    if (isCall(node)) return this.isFromPackage(node.callee);
    if (isMember(node)) return this.isFromPackage(node.object);
    const declared = node.type === 'Identifier' ? declarationOf(node, 'values', this.survey) : undefined;
    return Boolean(declared && 'external' in declared && !declared.component);
  }
}

/** What a function returns, if it does so in one place, at its end. */
export function resultOf(fn: Node | undefined): Node | undefined {
  if (!isFunction(fn)) return undefined;
  if (fn.body.type !== 'BlockStatement') return fn.body;
  const last = fn.body.body.at(-1);
  const isOther = (node: Node): boolean =>
    node.type === 'ReturnStatement' && node !== last && closest(node, isFunction) === fn;
  return (last?.type === 'ReturnStatement' && !some(fn.body, isOther) && last.argument) || undefined;
}

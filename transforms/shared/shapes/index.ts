// Works out the shape of an expression from its code and types, across the project's files.
// TypeScript's annotations are trusted. In JavaScript, only what no assignment can change is.
import type * as t from '@babel/types';
import type { Survey } from '../../survey';
import * as is from '../ast/match';
import { closest, walk, type Node } from '../ast/nodes';
import { bindingOf, isReference, programOf, type Binding } from '../ast/scope';
import { vueCallName, vueName } from '../imports';
import { attributeName, attributeValue, elementOf, findAttribute, tagOf } from '../jsx';
import { declarationOf, follow, type Declared } from './declarations';
import { shapeOfGlobalCall, shapeOfMethodCall, shapeOfPackageCall } from './known-calls';
import { shapeOfType } from './of-type';
import * as s from './shape';
import { Kind, type Shape } from './shape';

const ASSET = /\.(png|jpe?g|gif|webp|avif|ico|mp[34]|webm|wav|woff2?)$|\?(url|raw)$/;

export class Shapes {
  private readonly known = new Map<object, Shape>();
  private readonly names = new Map<Node, Map<string, t.Identifier[]>>();

  constructor(private readonly survey: Survey) {}

  of(node: Node | null | undefined): Shape {
    return node ? this.once(node, () => this.infer(node)) : s.UNKNOWN;
  }

  ofType(type: Node | undefined): Shape {
    return shapeOfType(type, this.survey);
  }

  isTyped(node: Node): boolean {
    return programOf(node)?.typescript ?? false;
  }

  ofBinding(binding: Binding): Shape {
    return this.once(binding.id, () => this.ofDeclared(follow(binding, 'values', this.survey)));
  }

  /** What `ref(initial)` may come to hold. */
  ofRefValue(call: is.Call): Shape {
    const initial = s.unwrapped(this.of(call.arguments[0]));
    if (this.isTyped(call)) return initial.kinds & ~s.NULLISH ? initial : s.UNKNOWN;
    const declarator = call.parent;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier') return s.UNKNOWN;
    if (declarator.parent?.parent?.type === 'ExportNamedDeclaration') return s.UNKNOWN;
    return this.once(declarator, () => {
      const written = this.usesOf(bindingOf(declarator.id as t.Identifier)!).map((use) => {
        const value = is.memberOn(use);
        if (value) return this.kindsWrittenTo(value, initial.kinds);
        return /^(watch|useWatch)$/.test(vueCallName(use.parent) ?? '') ? 0 : s.UNKNOWN.kinds;
      });
      return { kinds: written.reduce((all, kinds) => all | kinds, initial.kinds) };
    });
  }

  ofInjectionKey(key: Node | undefined): Shape | undefined {
    const declared = key && declarationOf(key, 'values', this.survey);
    if (!declared || !('binding' in declared)) return undefined;
    const { init } = declared.binding.declaration as t.VariableDeclarator;
    const type =
      is.annotationOf(declared.binding.id) ?? (init?.type === 'TSAsExpression' ? init.typeAnnotation : undefined);
    const isKey = type?.type === 'TSTypeReference' && vueName(type.typeName) === 'InjectionKey';
    return isKey ? this.ofType(is.typeArgumentsOf(type)[0]) : undefined;
  }

  usesOf(binding: Binding): t.Identifier[] {
    const program = programOf(binding.scope);
    let names = this.names.get(program);
    if (!names) {
      const index = (names = new Map<string, t.Identifier[]>());
      walk(program, (node) => {
        if (node.type === 'Identifier' && !index.get(node.name)?.push(node)) index.set(node.name, [node]);
      });
      this.names.set(program, names);
    }
    return (names.get(binding.name) ?? []).filter((use) => isReference(use) && bindingOf(use)?.id === binding.id);
  }

  /** A value that depends on itself is unknown. */
  private once(node: object, infer: () => Shape): Shape {
    if (!this.known.has(node)) this.known.set(node, s.UNKNOWN).set(node, infer());
    return this.known.get(node)!;
  }

  private kindsWrittenTo(target: Node, initial: number): number {
    const { parent } = target;
    if (parent?.type === 'JSXExpressionContainer' && attributeName(parent.parent!).startsWith('v-model')) {
      const element = elementOf(parent.parent!);
      const type = findAttribute(element, 'type') ?? findAttribute(element, 'v-bind:type');
      if (!/^(input|textarea)$/.test(tagOf(element))) return s.UNKNOWN.kinds;
      const written = type ? is.stringValue(attributeValue(type)) : 'text';
      if (written === 'checkbox' && !findAttribute(element, 'v-bind:true-value')) return initial | Kind.boolean;
      return written && !/checkbox|radio/.test(written) ? Kind.string | Kind.number : s.UNKNOWN.kinds;
    }
    if (!is.isWritten(target)) return 0;
    if (parent?.type === 'UpdateExpression') return Kind.number;
    if (parent?.type !== 'AssignmentExpression') return s.UNKNOWN.kinds;
    if (!/^(\?\?|\|\||&&)?=$/.test(parent.operator)) return Kind.number | (parent.operator === '+=' ? Kind.string : 0);
    const isFiltered =
      is.isCall(parent.right) && /^(filter|slice|map|concat)$/.test(is.keyName(parent.right.callee) ?? '');
    return isFiltered ? initial : this.of(parent.right).kinds;
  }

  private ofDeclared(declared: Declared | undefined): Shape {
    if (!declared) return s.UNKNOWN;
    if ('value' in declared) return this.of(declared.value);
    if ('external' in declared) {
      const { from, name } = declared.external;
      if (ASSET.test(from)) return s.STRING;
      if (/\.module\.\w+$/.test(from)) return { kinds: Kind.object, member: () => s.STRING };
      return name === '*' || /\.(vue|json|svg)(\?|$)/.test(from) ? s.NOT_A_REF : s.UNKNOWN;
    }
    const { binding } = declared;
    if (binding.kind === 'function' || binding.kind === 'class') return this.of(binding.declaration);
    if (binding.kind === 'enum') return { kinds: Kind.object, member: () => ({ kinds: Kind.string | Kind.number }) };
    const declaredShape = this.ofPattern(binding.id);
    if (binding.kind === 'const' || binding.kind === 'param') return declaredShape;
    if (this.isTyped(binding.id) && declaredShape.kinds & ~s.NULLISH) return declaredShape;
    const written = this.usesOf(binding).map((use) => this.kindsWrittenTo(use, declaredShape.kinds));
    return written.some(Boolean)
      ? { kinds: written.reduce((all, kinds) => all | kinds, declaredShape.kinds) }
      : declaredShape;
  }

  /** What is bound to a name or a pattern where it is declared. */
  private ofPattern(pattern: Node): Shape {
    const parent = pattern.parent!;
    const type = is.annotationOf(pattern);
    if (type) {
      const promised = this.ofType(type);
      const isOptional = pattern.type === 'Identifier' && pattern.optional;
      if (promised !== s.UNKNOWN) return isOptional ? s.union([promised, s.UNDEFINED]) : promised;
      // An unknown type still cannot make a ref of what plainly is none, nor the other way round.
      const { kinds } = parent.type === 'VariableDeclarator' ? this.of(parent.init) : promised;
      return kinds === Kind.ref ? s.refOf(() => s.UNKNOWN) : kinds & Kind.ref ? s.UNKNOWN : s.NOT_A_REF;
    }
    switch (parent.type) {
      case 'VariableDeclarator':
        return parent.init
          ? this.of(parent.init)
          : /^For(In|Of)/.test(parent.parent!.parent!.type)
            ? s.UNKNOWN
            : s.UNDEFINED;
      case 'AssignmentPattern':
        return s.union([s.without(this.ofPattern(parent), Kind.undefined), this.of(parent.right)]);
      case 'ObjectProperty':
        return s.memberOf(this.ofPattern(parent.parent!), is.keyName(parent) ?? '');
      case 'ArrayPattern': {
        const whole = this.ofPattern(parent);
        return whole.member?.(String(parent.elements.indexOf(pattern as t.Identifier))) ?? s.itemOf(whole);
      }
      case 'RestElement':
        return s.NOT_A_REF;
      default:
        return is.isFunctionValue(parent)
          ? this.ofParameter(parent, parent.params.indexOf(pattern as t.Identifier))
          : s.UNKNOWN;
    }
  }

  private ofParameter(fn: is.FunctionValue, index: number): Shape {
    const user = fn.parent!;
    const isLoop = user.type === 'JSXExpressionContainer' && attributeName(user.parent!) === 'v-for-item';
    const isOverList = is.isCall(user) && /^(map|filter|forEach|find|some|every)$/.test(is.keyName(user.callee) ?? '');
    let source: Node | undefined;
    if (isLoop) source = attributeValue(findAttribute(elementOf(user.parent!), 'v-for'));
    else if (isOverList) source = (user.callee as is.Member).object;
    else if (vueCallName(user) === 'each') source = (user as is.Call).arguments[0];
    const list = this.of(source);
    if (s.isOnly(list, Kind.number | s.NULLISH)) return s.NUMBER;
    if (s.isOnly(list, Kind.array | s.NULLISH)) return index ? s.NUMBER : s.itemOf(list);
    return source && index ? { kinds: Kind.string | Kind.number } : s.UNKNOWN;
  }

  private ofReturns(fn: t.Function): Shape {
    if (fn.async || fn.generator) return s.OBJECT;
    const promised = fn.returnType?.type === 'TSTypeAnnotation' ? this.ofType(fn.returnType.typeAnnotation) : s.UNKNOWN;
    if (fn.body.type !== 'BlockStatement') return promised === s.UNKNOWN ? this.of(fn.body) : promised;
    const results = /^(Return|Throw)Statement$/.test(fn.body.body.at(-1)?.type ?? '') ? [] : [s.UNDEFINED];
    walk(fn.body, (node) => {
      if (node.type === 'ReturnStatement') results.push(node.argument ? this.of(node.argument) : s.UNDEFINED);
      return !is.isFunction(node) && !node.type.endsWith('Expression');
    });
    return promised === s.UNKNOWN ? s.union(results) : { ...promised, isPlain: s.union(results).isPlain };
  }

  private ofCall(call: is.Call): Shape {
    const callee = is.withoutCasts(call.callee);
    const declared = declarationOf(callee, 'values', this.survey);
    const macro = vueName(callee);
    const external = macro ? { from: 'vue', name: macro } : declared && 'external' in declared && declared.external;
    if (external) return shapeOfPackageCall(external, call, this) ?? s.UNKNOWN;
    const root = is.isMember(callee) ? callee.object : callee;
    if (root.type === 'MetaProperty') return s.OBJECT;
    if (root.type === 'Identifier' && !bindingOf(root)) {
      const name = root === callee ? root.name : `${root.name}.${is.keyName(callee)}`;
      const known = shapeOfGlobalCall(name) ?? (name === '$t' ? s.STRING : undefined);
      if (known) return known;
    }
    const method =
      is.isMember(callee) && shapeOfMethodCall(call, this.of(callee.object), is.keyName(callee) ?? '', this);
    const result = method || s.resultOf(this.of(callee));
    return call.type === 'OptionalCallExpression' ? s.union([result, s.UNDEFINED]) : result;
  }

  private ofObject(node: t.ObjectExpression): Shape {
    const isReturned = /^(ReturnStatement|ArrowFunctionExpression)$/.test(is.withCasts(node).parent?.type ?? '');
    const member = (name: string): Shape | undefined => {
      for (const item of node.properties.toReversed()) {
        if (item.type === 'SpreadElement') return s.memberOf(this.of(item.argument), name);
        if (is.keyName(item) !== name) continue;
        if (item.type === 'ObjectMethod') return item.kind === 'method' ? this.of(item) : s.UNKNOWN;
        const shape = this.of(item.value);
        return this.isTyped(node) || isReturned || s.mayBe(shape, Kind.ref | Kind.function) ? shape : s.NOT_A_REF;
      }
      return undefined;
    };
    const hasGetter = node.properties.some((item) => item.type === 'ObjectMethod' && item.kind === 'get');
    return { kinds: Kind.object, isPlain: isReturned && !hasGetter && Boolean(closest(node, is.isFunction)), member };
  }

  private infer(node: Node): Shape {
    if (is.isFunction(node)) {
      const resultKey = {};
      return { kinds: Kind.function, source: node, result: () => this.once(resultKey, () => this.ofReturns(node)) };
    }
    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateLiteral':
        return s.STRING;
      case 'NumericLiteral':
      case 'UpdateExpression':
        return s.NUMBER;
      case 'BooleanLiteral':
        return s.BOOLEAN;
      case 'NullLiteral':
        return { kinds: Kind.null };
      case 'MetaProperty':
        return s.reactiveOf(s.OBJECT);
      case 'RegExpLiteral':
      case 'JSXElement':
      case 'JSXFragment':
      case 'NewExpression':
        return s.OBJECT;
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'TSDeclareFunction':
        return s.FUNCTION;
      case 'ObjectExpression':
        return this.ofObject(node);
      case 'ArrayExpression': {
        const items = (): Shape[] =>
          node.elements.map((item) =>
            item?.type === 'SpreadElement' ? s.itemOf(this.of(item.argument)) : this.of(item),
          );
        const isFixed = this.isTyped(node) || node.parent?.type === 'JSXExpressionContainer';
        const member = (name: string): Shape | undefined =>
          node.parent?.type === 'ReturnStatement' ? items()[Number(name)] : undefined;
        return { ...s.arrayOf(() => (isFixed && node.elements.length ? s.union(items()) : s.UNKNOWN)), member };
      }
      case 'Identifier': {
        const binding = bindingOf(node);
        return binding ? this.ofBinding(binding) : node.name === 'undefined' ? s.UNDEFINED : s.UNKNOWN;
      }
      case 'TSAsExpression':
      case 'TSTypeAssertion': {
        const promised = this.ofType(node.typeAnnotation);
        const isConst =
          node.typeAnnotation.type === 'TSTypeReference' && is.isName(node.typeAnnotation.typeName, 'const');
        if (promised !== s.UNKNOWN) return promised;
        const actual = this.of(node.expression);
        return isConst
          ? actual
          : actual.kinds === Kind.ref
            ? s.refOf(() => s.UNKNOWN)
            : s.mayBe(actual, Kind.ref)
              ? s.UNKNOWN
              : s.NOT_A_REF;
      }
      case 'TSSatisfiesExpression':
        return this.of(node.expression);
      case 'TSNonNullExpression':
        return s.without(this.of(node.expression), s.NULLISH);
      case 'UnaryExpression':
        return (
          { '!': s.BOOLEAN, delete: s.BOOLEAN, typeof: s.STRING, void: s.UNDEFINED }[node.operator as string] ??
          s.NUMBER
        );
      case 'BinaryExpression': {
        if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return s.BOOLEAN;
        if (node.operator !== '+') return s.NUMBER;
        const sides = [this.of(node.left), this.of(node.right)];
        if (sides.some((side) => s.isOnly(side, Kind.string))) return s.STRING;
        return sides.every((side) => s.isOnly(side, Kind.number)) ? s.NUMBER : { kinds: Kind.string | Kind.number };
      }
      case 'ConditionalExpression':
        return s.union([this.of(node.consequent), this.of(node.alternate)]);
      case 'LogicalExpression': {
        const left = this.of(node.left);
        const kept = node.operator === '&&' ? { kinds: left.kinds & s.PRIMITIVE } : s.without(left, s.NULLISH);
        return s.union([kept, this.of(node.right)]);
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const declared = declarationOf(node, 'values', this.survey);
        if (declared) return this.ofDeclared(declared);
        const owner = this.of(node.object);
        const name = is.keyName(node);
        const isItem = s.isOnly(owner, Kind.array | s.NULLISH) && node.computed;
        const shape = isItem ? s.itemOf(owner) : s.memberOf(owner, name ?? '');
        return node.type === 'OptionalMemberExpression' ? s.union([shape, s.UNDEFINED]) : shape;
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.ofCall(node);
      default:
        return s.UNKNOWN;
    }
  }
}

// The props and events that a Vue component declares, by macros or by options.
import type * as t from '@babel/types';
import { camelize } from '@vue/shared';
import type { Survey } from '../survey';
import {
  annotationOf,
  isCall,
  isFunction,
  isName,
  keyName,
  propertyValue,
  stringValue,
  typeArgumentsOf,
  withoutCasts,
} from './ast/match';
import type { Node } from './ast/nodes';
import { bindingOf } from './ast/scope';
import { vueCallName } from './imports';
import { declarationOf, typeDeclarationOf } from './shapes/declarations';
import { membersOfType, stringsOfType } from './shapes/members';

export interface DeclaredProp {
  /** Vue makes it `false` when it is absent. */
  isBoolean: boolean;
  /** Vue makes it `true` when it is given as an empty string. */
  castsEmpty: boolean;
}

export interface DeclaredNames {
  props: Map<string, DeclaredProp>;
  emits: string[];
  /** False when some props could not be followed. */
  complete: boolean;
}

const MAX_DEPTH = 10;

/** `Boolean` and `String` in the order in which a type or a runtime declaration names them. */
function constructorsOf(node: Node | null | undefined, survey: Survey, depth = 0): string[] {
  if (!node || depth > MAX_DEPTH) return [];
  const of = (inner: Node | null | undefined): string[] => constructorsOf(inner, survey, depth + 1);
  const bare = withoutCasts(node);
  switch (bare.type) {
    case 'Identifier':
      return [bare.name];
    case 'TSBooleanKeyword':
    case 'BooleanLiteral':
      return ['Boolean'];
    case 'TSStringKeyword':
    case 'StringLiteral':
      return ['String'];
    case 'TSLiteralType':
      return of(bare.literal);
    case 'TSUnionType':
      return bare.types.flatMap(of);
    case 'ArrayExpression':
      return bare.elements.flatMap(of);
    case 'ObjectExpression':
      return of(propertyValue(bare, 'type'));
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return of(bare.typeAnnotation);
    case 'TSIndexedAccessType':
      return of(
        membersOfType(bare.objectType, survey).members.find(({ name }) => name === stringValue(bare.indexType))?.type,
      );
    case 'TSTypeReference':
      return isName(bare.typeName, 'Boolean') ? ['Boolean'] : of(typeDeclarationOf(bare.typeName, survey));
    default:
      return [];
  }
}

export function describeProp(declaration: Node | null | undefined, survey: Survey): DeclaredProp {
  const constructors = constructorsOf(declaration, survey);
  const first = constructors.find((name) => name === 'Boolean' || name === 'String');
  return { isBoolean: constructors.includes('Boolean'), castsEmpty: first === 'Boolean' };
}

/** The entries of `['a']` or `{ a: … }`, through names and spreads. Nothing when some are out of sight. */
export function entriesOf(
  node: Node | null | undefined,
  survey: Survey,
  depth = 0,
): [string, Node | undefined][] | undefined {
  if (!node || depth > MAX_DEPTH) return node ? undefined : [];
  const bare = withoutCasts(node);
  const of = (inner: Node | null | undefined): ReturnType<typeof entriesOf> =>
    inner ? entriesOf(inner, survey, depth + 1) : undefined;
  if (bare.type === 'Identifier') {
    const declared = declarationOf(bare, 'values', survey);
    return of(
      declared &&
        ('binding' in declared
          ? (declared.binding.declaration as t.VariableDeclarator).init
          : 'value' in declared
            ? declared.value
            : undefined),
    );
  }
  const items =
    bare.type === 'ArrayExpression' ? bare.elements : bare.type === 'ObjectExpression' ? bare.properties : undefined;
  const entries = items?.map((item): ReturnType<typeof entriesOf> => {
    if (item?.type === 'SpreadElement') return of(item.argument);
    const name = stringValue(item) ?? keyName(item);
    const value = item?.type === 'ObjectProperty' ? item.value : item?.type === 'ObjectMethod' ? item : undefined;
    return name === undefined ? undefined : [[name, value]];
  });
  return entries?.includes(undefined) ? undefined : entries?.flatMap((entry) => entry!);
}

export function eventsOfType(type: Node, survey: Survey): { name: string; node: Node }[] {
  const { members, calls } = membersOfType(type, survey);
  const signatures = calls.flatMap((node) =>
    (stringsOfType(annotationOf(node.parameters[0]), survey) ?? []).map((name) => ({ name, node })),
  );
  return [...signatures, ...members];
}

/** The object of `export default { … }` or `export default defineComponent({ … })`. */
export function defaultOptionsOf(program: t.Program): Node | undefined {
  const exported = program.body.find((item) => item.type === 'ExportDefaultDeclaration');
  return exported && withoutDefinition(exported.declaration);
}

/** The same, seen through `const Card = defineComponent({ … }); export default Card`. */
export function writtenOptionsOf(program: t.Program): Node | undefined {
  const options = defaultOptionsOf(program);
  const binding = options?.type === 'Identifier' ? bindingOf(options) : undefined;
  const init = binding?.kind === 'const' ? (binding.declaration as t.VariableDeclarator).init : undefined;
  return init ? withoutDefinition(init) : options;
}

function withoutDefinition(written: Node): Node | undefined {
  const value = withoutCasts(written);
  return isCall(value) &&
    !isFunction(value.arguments[0]) &&
    (vueCallName(value) === 'defineComponent' || isName(value.callee, 'defineComponent'))
    ? value.arguments[0]
    : value;
}

export const modelNameOf = (call: t.CallExpression): string => stringValue(call.arguments[0]) ?? 'modelValue';

/** The macro calls among some statements. */
export function macrosIn(statements: Node[]): t.CallExpression[] {
  return statements
    .flatMap((item) =>
      item.type === 'VariableDeclaration'
        ? item.declarations.map(({ init }) => init)
        : item.type === 'ExpressionStatement'
          ? [item.expression]
          : [],
    )
    .map((value) => value && withoutCasts(value))
    .map((value) => (isCall(value) && isName(value.callee, 'withDefaults') ? value.arguments[0] : value))
    .filter(
      (value): value is t.CallExpression =>
        isCall(value) && value.callee.type === 'Identifier' && value.callee.name.startsWith('define'),
    );
}

export function declaredBy(scope: t.Program | t.BlockStatement, survey: Survey): DeclaredNames {
  const declared: DeclaredNames = { props: new Map(), emits: [], complete: true };
  const addProps = (entries: ReturnType<typeof entriesOf>): void => {
    declared.complete &&= entries !== undefined;
    for (const [name, type] of entries ?? []) declared.props.set(camelize(name), describeProp(type, survey));
  };
  const addEmits = (list: Node | undefined): void =>
    void declared.emits.push(...(entriesOf(list, survey) ?? []).map(([name]) => name));
  const addOptions = (options: Node | undefined): void => {
    addProps(entriesOf(propertyValue(options, 'props'), survey));
    addEmits(propertyValue(options, 'emits'));
    declared.complete &&=
      !options ||
      (options.type === 'ObjectExpression' && !propertyValue(options, 'mixins') && !propertyValue(options, 'extends'));
  };
  if (scope.type === 'Program') addOptions(writtenOptionsOf(scope));
  for (const call of macrosIn(scope.body)) {
    const [type] = typeArgumentsOf(call);
    const macro = (call.callee as t.Identifier).name;
    if (macro === 'defineOptions') addOptions(call.arguments[0]);
    else if (macro === 'defineEmits' && type)
      declared.emits.push(...eventsOfType(type, survey).map(({ name }) => name));
    else if (macro === 'defineEmits') addEmits(call.arguments[0]);
    else if (macro === 'defineProps' && type) {
      const { members, complete } = membersOfType(type, survey);
      addProps(members.map((member) => [member.name, member.type]));
      declared.complete &&= complete;
    } else if (macro === 'defineProps') addProps(entriesOf(call.arguments[0], survey));
    else if (macro === 'defineModel') {
      addProps([[modelNameOf(call), type ?? call.arguments.at(-1)]]);
      declared.emits.push(`update:${modelNameOf(call)}`);
    }
  }
  return declared;
}

/** What another component declares. Nothing when it cannot be read. */
export function declaredInFile(path: string, survey: Survey): DeclaredNames | undefined {
  return survey.once(`declared:${path}`, () => {
    const program = survey.module(path);
    return program && declaredBy(program, survey);
  });
}

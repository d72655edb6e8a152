// A component's props parameter and its type, which several transforms add to.
import type * as t from '@babel/types';
import { annotation, expr, id, key, statement, str, tsMember, tsType } from './ast/build';
import { append, clone, insertBefore, replace, set, withBlankLine } from './ast/edit';
import { annotationOf, isName, keyName, propertyValue, stringValue } from './ast/match';
import { perRevision } from './ast/node-index';
import type { Node } from './ast/nodes';
import { bindingOf, programOf, type Binding } from './ast/scope';
import { optionsOf, setOption, statementIn, type Component } from './component';
import { vueCallName } from './imports';
import { reach } from './names';
import { triviaOf } from './print/bounds';
import { membersOfType } from './shapes/members';
import type { Unit } from './unit';

/** The call of `useDefaults` or `useProps` that stands between the parameter and its readers. */
export function propsHookOf({ body }: Component): t.CallExpression | undefined {
  const index = body.listedIn?.index;
  return index && !index.mayHave('useProps') && !index.mayHave('useDefaults') ? undefined : propsHookIn(body);
}

const propsHookIn = perRevision((body: t.BlockStatement) => {
  const given = (body.parent as t.Function).params[0];
  if (given?.type !== 'Identifier') return undefined;
  for (const item of body.body) {
    const init = item.type === 'VariableDeclaration' ? item.declarations[0].init : undefined;
    if (init?.type !== 'CallExpression') continue;
    const [source] = init.arguments;
    if (!isName(source?.type === 'CallExpression' ? source.arguments[0] : source, given.name)) continue;
    if (!isName(vueCallName(source) === 'useProps' ? (source as t.CallExpression).arguments[0] : source, given.name))
      continue;
    if (/^use(Defaults|Props)$/.test(vueCallName(init) ?? '')) return init;
  }
  return undefined;
});

export function propsParameter(unit: Unit, component: Component, name?: string): t.Identifier {
  if (!component.fn.params.length)
    set(component.fn, 'params', [id(name ?? unit.freshNameIn(component.fn, 'props', 'ownProps'))]);
  return component.fn.params[0] as t.Identifier;
}

function propsBinding(unit: Unit, component: Component): Binding {
  const declarator = propsHookOf(component)?.parent as t.VariableDeclarator | undefined;
  return bindingOf((declarator?.id as t.Identifier | undefined) ?? propsParameter(unit, component))!;
}

/** The props, as code that is right at a place. */
export function propsAt(unit: Unit, component: Component, place: Node): t.Identifier {
  if (unit.typescript && !annotationOf(propsParameter(unit, component))) ownMembers(unit, component);
  const binding = propsBinding(unit, component);
  reach(unit, binding, place);
  return id(binding.name);
}

/** Declares the type of the props above the component: its own members, on top of another type if given. */
export function declarePropsType(unit: Unit, component: Component, members: Node[], base?: Node): t.Statement {
  const name = unit.freshName(`${component.name}Props`, `${component.name}ComponentProps`);
  const generics = component.fn.typeParameters as t.TSTypeParameterDeclaration | undefined;
  const home = statementIn(programOf(component.call), component.call);
  const canExtend =
    base?.type === 'TSTypeReference' && base.typeName.type === 'Identifier' && isInterface(base.typeName);
  const exported: t.ExportNamedDeclaration = !base
    ? statement`export interface ${name} {${members}}`
    : canExtend
      ? statement`export interface ${name} extends ${(base.typeName as t.Identifier).name} {${members}}`
      : statement`export type ${name} = ${base} & {${members}}`;
  const declaration = exported.declaration as t.TSInterfaceDeclaration;
  if (canExtend && base.typeParameters) declaration.extends![0].typeParameters = base.typeParameters;
  if (generics) declaration.typeParameters = clone(generics);
  insertBefore(home, withBlankLine(exported));
  if (triviaOf(home).above?.[0] !== '') withBlankLine(home);
  const typeArguments = generics ? `<${generics.params.map((parameter) => parameter.name).join(', ')}>` : '';
  set(propsParameter(unit, component), 'typeAnnotation', annotation(tsType`${name}${typeArguments}`));
  return exported;
}

const isInterface = (name: t.Identifier): boolean => bindingOf(name)?.declaration.type === 'TSInterfaceDeclaration';

/** The members that may be added to: those of a type that serves this component alone. */
function ownMembers(unit: Unit, component: Component): t.TSInterfaceBody | t.TSTypeLiteral {
  const type = annotationOf(propsParameter(unit, component));
  const binding = type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && bindingOf(type.typeName);
  if (binding && binding.kind === 'type') {
    const { declaration } = binding;
    const whole = statementIn(unit.program, declaration);
    const isOurs =
      binding.name.startsWith(component.name) &&
      unit.program.body[unit.program.body.indexOf(whole) + 1] === statementIn(unit.program, component.call);
    if (isOurs || (whole === declaration && unit.referencesTo(binding).length === 1)) {
      if (declaration.type === 'TSInterfaceDeclaration') return declaration.body;
      const aliased = (declaration as t.TSTypeAliasDeclaration).typeAnnotation;
      const last = aliased?.type === 'TSIntersectionType' ? aliased.types.at(-1) : aliased;
      if (last?.type === 'TSTypeLiteral') return last;
    }
  }
  declarePropsType(unit, component, [], type);
  return ownMembers(unit, component);
}

export function optionalMember(name: string, type: Node): t.TSTypeElement {
  return tsMember`${key(name)}?: ${type}`;
}

/** Adds a member to the props' type unless it has one of that name. Does nothing in JavaScript. */
export function declareProp(unit: Unit, component: Component, name: string, build: () => Node): void {
  if (!unit.typescript) return;
  const type = annotationOf(propsParameter(unit, component));
  if (type && membersOfType(type, unit.survey).members.some((member) => member.name === name)) return;
  const owner = ownMembers(unit, component);
  const member = build();
  if (keyName(member) !== name) throw new Error(`The member built for "${name}" has another name`);
  if (owner.type === 'TSInterfaceBody') append(owner, 'body', member);
  else append(owner, 'members', member);
}

/** `sfc` leaves `props: []` where callers may pass attributes, which the runtime must tell from declared names. */
export function needsDeclaredNames(component: Component): boolean {
  const hook = propsHookOf(component);
  return (
    propertyValue(optionsOf(component), 'props') !== undefined ||
    [hook, hook?.arguments[0]].some((call) => vueCallName(call) === 'useProps')
  );
}

export function listDeclaredNames(component: Component, option: 'props' | 'emits', names: string[]): void {
  const list = propertyValue(optionsOf(component), option) as t.ArrayExpression | undefined;
  const added = names.filter((name) => !list?.elements.some((item) => stringValue(item) === name)).map(str);
  if (!added.length) return;
  if (list) append(list, 'elements', ...added);
  else setOption(component, option, expr`[${added}]`);
}

/** Props that are declared and never read must not trip `noUnusedLocals` or `noUnusedParameters`. */
export function dropUnusedProps(unit: Unit, component: Component): void {
  const [given] = component.fn.params;
  const hook = propsHookOf(component);
  if (given?.type !== 'Identifier') return;
  const binding = propsBinding(unit, component);
  if (unit.referencesTo(binding).length) return;
  if (hook) replace(statementIn(component.body, hook), statement`${hook}`);
  else if (!annotationOf(given)) set(component.fn, 'params', []);
  else if (!given.name.startsWith('_')) set(given, 'name', `_${given.name}`);
}

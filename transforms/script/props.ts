// `defineProps` becomes the component's parameter and its type. Defaults go through `useDefaults`.
//   const props = defineProps<{ step: number }>()   →   interface CounterProps { step: number }   function Counter(props: CounterProps)
import type * as t from '@babel/types';
import { annotation, expr, id, key, member, object, property, statement, str, tsType } from '../shared/ast/build';
import { append, replace, set, standFor, withBlankLine } from '../shared/ast/edit';
import { isFunction, isName, keyName, memberOn, stringValue, typeArgumentsOf, withoutCasts } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingOf, lookup, programOf, referencesIn } from '../shared/ast/scope';
import {
  addAtStart,
  componentAround,
  declaratorOf,
  removeDefinition,
  removeOption,
  setOption,
  statementIn,
  type Component,
} from '../shared/component';
import { declaredBy, type DeclaredNames } from '../shared/declared';
import { vueCallName, vueCalls } from '../shared/imports';
import { propName } from '../shared/names';
import { declarePropsType, listDeclaredNames, needsDeclaredNames, propsAt, propsParameter } from '../shared/props';
import { Shapes } from '../shared/shapes';
import { isOnly, Kind, NULLISH } from '../shared/shapes/shape';
import { membersOfType } from '../shared/shapes/members';
import { defineTransform } from '../shared/transform';
import { isOnlyTested } from '../shared/truthiness';
import type { Unit } from '../shared/unit';
import { defaultsOf, membersOf } from './runtime-props';

const isPrimitive = (value: Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$|^UnaryExpression$/.test(value.type) ||
  (value.type === 'Identifier' && value.name === 'undefined');

/** Vue reads destructured props anew at each use, so they become `$props.name`. Gives their defaults. */
function undoDestructuring(
  unit: Unit,
  pattern: t.ObjectPattern,
  declared: DeclaredNames,
  place: Node,
): t.ObjectProperty[] {
  const read = (name: string): Node => member(id('$props'), name);
  const variables = pattern.properties.flatMap((item) => {
    if (item.type === 'RestElement') return [];
    const [variable, fallback] =
      item.value.type === 'AssignmentPattern' ? [item.value.left, item.value.right] : [item.value];
    return [{ item, name: keyName(item)!, fallback, uses: unit.referencesTo(bindingOf(variable as t.Identifier)!) }];
  });
  for (const { name, uses } of variables) for (const use of uses) replace(use, read(name));
  const rest = pattern.properties.find((item) => item.type === 'RestElement');
  if (rest) {
    const others = [...declared.props.keys()].filter((name) => !variables.some((variable) => variable.name === name));
    const getters = others.map((name) => property(name, expr`${unit.runtime('toRef')}(() => ${read(name)})`));
    replace(
      place,
      place,
      statement`const ${(rest.argument as t.Identifier).name} = ${unit.runtime('reactive')}(${object(getters)})`,
    );
  }
  return variables.flatMap(({ item, name, fallback }) => {
    const value = (item.value as t.AssignmentPattern).right ?? fallback;
    return fallback
      ? [standFor(property(propName(name), isPrimitive(value) ? value : expr`() => ${value}`), item)]
      : [];
  });
}

function declareType(
  unit: Unit,
  component: Component,
  call: t.CallExpression,
  keepsDeclaration: boolean,
): Node | undefined {
  const [type] = typeArgumentsOf(call);
  const declaration = call.arguments[0] && withoutCasts(call.arguments[0]);
  if (type?.type === 'TSTypeLiteral') return declarePropsType(unit, component, type.members);
  if (type) return void set(propsParameter(unit, component), 'typeAnnotation', annotation(type));
  if (!declaration) return undefined;
  const isLiteral = declaration.type === 'ObjectExpression' || declaration.type === 'ArrayExpression';
  const spreads =
    declaration.type === 'ObjectExpression'
      ? declaration.properties.flatMap((item) => (item.type === 'SpreadElement' ? [item.argument] : []))
      : [];
  const bases = (isLiteral ? spreads : [declaration]).map((source): Node =>
    source.type === 'Identifier'
      ? tsType`${unit.runtime('ExtractPublicPropTypes', { type: true })}<typeof ${source.name}>`
      : tsType`Record<string, any>`,
  );
  const base = bases.length ? bases.reduce((all, next) => tsType`${all} & ${next}`) : undefined;
  return declarePropsType(unit, component, isLiteral ? membersOf(declaration, !keepsDeclaration) : [], base);
}

/** A function is a factory to `useDefaults`, so the default of a function prop needs one more. */
function givenDefaults(unit: Unit, given: Node | undefined, type: Node | undefined): t.ObjectExpression {
  if (given?.type !== 'ObjectExpression')
    return object(given ? [{ type: 'SpreadElement', argument: given } as Node] : []);
  const { members } = membersOfType(type, unit.survey);
  const shapes = new Shapes(unit.survey);
  for (const entry of given.properties) {
    const declaredType = members.find(({ name }) => name === keyName(entry));
    const isCallback =
      declaredType && isOnly(shapes.ofType(declaredType.type ?? declaredType.node), Kind.function | NULLISH);
    if (isCallback && entry.type === 'ObjectProperty' && !isPrimitive(entry.value))
      replace(entry.value, expr`() => ${entry.value}`);
    else if (isCallback && isFunction(entry))
      replace(entry, property(keyName(entry)!, expr`() => (${entry.params}) => ${entry.body}`));
  }
  return given;
}

function renameClassName(owners: (Node | undefined)[], uses: Node[]): void {
  const entries = owners.flatMap((owner) =>
    owner?.type === 'ObjectExpression'
      ? owner.properties
      : owner?.type === 'ArrayExpression'
        ? (owner.elements as Node[])
        : owner
          ? [owner]
          : [],
  );
  for (const node of [...entries, ...uses.map(memberOn)]) {
    if (!node || (stringValue(node) ?? keyName(node)) !== 'className') continue;
    if (node.type === 'StringLiteral') replace(node, str(propName('className')));
    else replace('key' in node ? node.key : (node as t.MemberExpression).property, key(propName('className')));
  }
}

function convert(unit: Unit, call: t.CallExpression, component: Component): void {
  const whole = vueCallName(call.parent) === 'withDefaults' ? (call.parent as t.CallExpression) : call;
  const place = statementIn(component.body, whole);
  const variable = declaratorOf(whole)?.id;
  const declared = declaredBy({ ...component.body, body: [place] }, unit.survey);
  const [type] = typeArgumentsOf(call);
  const declaration = call.arguments[0] && withoutCasts(call.arguments[0]);
  const destructured = variable?.type === 'ObjectPattern' ? undoDestructuring(unit, variable, declared, place) : [];
  const uses = [
    ...(variable?.type === 'Identifier' ? unit.referencesTo(bindingOf(variable)!) : []),
    ...unit.freeReferences('$props'),
  ];
  const isUsedWhole = uses.some((use) => keyName(memberOn(use)) === undefined);

  const simple =
    declaration && (unit.typescript || declaration.type === 'ArrayExpression')
      ? defaultsOf(unit, declaration)
      : undefined;
  const keepsDeclaration = Boolean(declaration && !simple);
  const defaults = givenDefaults(unit, whole === call ? undefined : whole.arguments[1], type);
  const added = [
    ...destructured,
    ...(simple ?? []).filter((entry) => !destructured.some((other) => keyName(other) === keyName(entry))),
  ];
  for (const { name, optional } of membersOfType(type, unit.survey).members) {
    const hasDefault = [...defaults.properties, ...added].some((entry) => keyName(entry) === name);
    if (optional && !hasDefault && declared.props.get(name)?.isBoolean) added.push(property(name, id('Boolean')));
  }
  // An absent flag is `false` in Vue, which matters only where more than its truth is read.
  const matters = (entry: t.ObjectProperty): boolean =>
    !isName(entry.value, 'Boolean') ||
    isUsedWhole ||
    uses.some((use) => keyName(memberOn(use)) === keyName(entry) && !isOnlyTested(memberOn(use)!));
  const hasSpread = defaults.properties.some((entry) => entry.type === 'SpreadElement');
  if (hasSpread) set(defaults, 'properties', [...added.filter(matters), ...defaults.properties]);
  else append(defaults, 'properties', ...added.filter(matters));
  if (declared.props.has('className'))
    renameClassName(
      [
        declaration,
        defaults,
        ...membersOfType(type, unit.survey)
          .members.map(({ node }) => node)
          .filter((node) => programOf(node) === unit.program),
      ],
      uses,
    );

  const name = variable?.type === 'Identifier' ? variable.name : unit.freshNameIn(component.fn, 'props', 'ownProps');
  const hasHook = keepsDeclaration || defaults.properties.length > 0;
  const given = propsParameter(unit, component, hasHook ? unit.freshNameIn(component.fn, 'givenProps') : name).name;
  const typeDeclaration = unit.typescript ? declareType(unit, component, call, keepsDeclaration) : undefined;
  removeDefinition(whole);
  if (hasHook) {
    const source = keepsDeclaration ? expr`${unit.runtime('useProps')}(${given}, ${call.arguments[0]})` : id(given);
    const value = defaults.properties.length ? expr`${unit.runtime('useDefaults')}(${source}, ${defaults})` : source;
    const hook = standFor(statement`const ${name} = ${value}`, place);
    const needs = referencesIn(value)
      .flatMap((use) => lookup(use.name, component.body) ?? [])
      .filter(({ scope }) => scope === component.body);
    const last = component.body.body.findLast((item) =>
      needs.some((binding) => statementIn(component.body, binding.id) === item),
    );
    if (last) replace(last, last, hook);
    else addAtStart(component, hook);
  } else if (typeDeclaration && !component.body.body.includes(place)) withBlankLine(standFor(typeDeclaration, place));

  if (keepsDeclaration) return removeOption(component, 'props');
  if (!needsDeclaredNames(component) && (isUsedWhole || (simple && !unit.typescript)))
    setOption(component, 'props', expr`[]`);
  if (!needsDeclaredNames(component)) return;
  const read = declared.complete
    ? []
    : [...uses.map(memberOn), ...defaults.properties].flatMap((node) => keyName(node) ?? []);
  listDeclaredNames(component, 'props', [...new Set([...declared.props.keys(), ...read].map(propName))]);
  if (!declared.complete && isUsedWhole) {
    // They are passed on together, so the unknown ones must be among them.
    setOption(component, 'hasOtherProps', expr`true`);
    const message = 'Some props are declared out of sight. Only what any element takes counts as an attribute.';
    unit.report('unresolved-props', message, call);
  } else if (!declared.complete) {
    unit.report(
      'unresolved-props',
      'Some props are declared out of sight. Those not listed below count as attributes.',
      call,
    );
  }
}

export default defineTransform({
  name: 'props',
  summary: 'Turn defineProps into a typed props parameter',
  run(unit) {
    for (const call of vueCalls(unit, 'defineProps')) {
      const component = componentAround(call);
      if (component) convert(unit, call, component);
    }
    for (const use of unit.freeReferences('$props')) {
      const component = componentAround(use);
      if (component) replace(use, propsAt(unit, component, use));
    }
  },
});

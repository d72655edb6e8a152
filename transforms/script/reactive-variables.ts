// The variables of the Reactivity Transform, which Vue had until 3.3 and Vue Macros still has, become ordinary refs.
//   let count = $ref(0); count++   →   const count = ref(0); count.value++
import type * as t from '@babel/types';
import { Refusal } from '../diagnostics';
import { expr, id, statement, str, tsType } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { annotationOf, isCall, isCallee, keyName, typeArgumentsOf, withCasts } from '../shared/ast/match';
import { closest, contains, type Node } from '../shared/ast/nodes';
import { bindingOf, namesIn, type Name } from '../shared/ast/scope';
import { ensureImport, importOf, importsOf, removeSpecifier } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';

const MAKERS = ['$ref', '$shallowRef', '$computed', '$customRef', '$toRef'];
const MACRO_MODULE = /^(vue|(unplugin-)?vue-macros|@vue-macros\/reactivity-transform)\/(ref-)?macros$/;

function callsOf(unit: Unit, macro: string): t.CallExpression[] {
  const isMacro = (use: Name): boolean => !bindingOf(use) || MACRO_MODULE.test(importOf(use)?.from ?? '');
  return unit.named(macro).flatMap((use) => (isCallee(use) && isMacro(use) ? (use.parent as t.CallExpression) : []));
}

function refuse(unit: Unit, place: Node, problem: string): never {
  throw new Refusal('reactive-variable', problem, unit.origin.offsetOf(place.start ?? 0));
}

/** `$(…)` alone may as well be jQuery's. */
const takesRefs = ({ arguments: [source] }: t.CallExpression): boolean =>
  isCall(source) && source.callee.type === 'Identifier' && /^(use[A-Z]|(storeT|t)oRefs$)/.test(source.callee.name);

function declaratorOf(unit: Unit, call: t.CallExpression): t.VariableDeclarator {
  const { parent } = withCasts(call);
  return parent?.type === 'VariableDeclarator' ? parent : refuse(unit, call, 'This macro must start a variable.');
}

function destructure(unit: Unit, pattern: Node, source: Node): Node[] {
  const owner = unit.freshName('refs');
  const entries: [key: Node | undefined, target: Node | null][] =
    pattern.type === 'ObjectPattern'
      ? pattern.properties.map((item) => [
          keyName(item) === undefined ? undefined : str(keyName(item)!),
          (item as t.ObjectProperty).value ?? item,
        ])
      : (pattern as t.ArrayPattern).elements.map((item, index) => [expr`${String(index)}`, item]);
  const refs = entries.flatMap(([key, target]) => {
    if (!target) return [];
    const [name, ...fallback] = target.type === 'AssignmentPattern' ? [target.left, target.right] : [target];
    if (!key || name.type !== 'Identifier') refuse(unit, name, 'Only plain names can be taken out of `$()`.');
    return statement`const ${name.name} = ${ensureImport(unit, 'vue', 'toRef')}(${[id(owner), key, ...fallback]})`;
  });
  return [statement`const ${owner} = ${source}`, ...refs];
}

function declare(unit: Unit, { id: variable, init }: t.VariableDeclarator, call: t.CallExpression): Node[] {
  const maker = (call.callee as t.Identifier).name.slice(1);
  const type = typeArgumentsOf(call).length
    ? undefined
    : (annotationOf(variable) ?? (init as t.TSAsExpression).typeAnnotation);
  if (maker) replace(call.callee, id(ensureImport(unit, 'vue', maker)));
  const typed = type && maker !== 'toRef' ? expr`${call.callee}<${type}>(${call.arguments})` : call;
  const made = maker ? typed : call.arguments[0];
  return variable.type === 'Identifier'
    ? [statement`const ${variable.name} = ${made}`]
    : destructure(unit, variable, made);
}

/** A template unwraps refs by itself, so its names stay as they are. */
export function convertReactiveVariables(unit: Unit, template?: Node): void {
  const made = MAKERS.flatMap((macro) => callsOf(unit, macro));
  const taken = callsOf(unit, '$').filter(
    (call) =>
      withCasts(call).parent?.type === 'VariableDeclarator' &&
      (made.length || importOf(call.callee) || takesRefs(call)),
  );
  const calls = new Map([...made, ...taken].map((call) => [declaratorOf(unit, call), call]));
  if (!calls.size) return;

  const escapes = new Set<Node>(callsOf(unit, '$$'));
  const uses = [...calls.keys()]
    .flatMap((item) => namesIn(item.id))
    .flatMap((name) => unit.referencesTo(bindingOf(name)!));
  for (const use of uses) {
    if ((template && contains(template, use)) || closest(use, (outer) => escapes.has(outer))) continue;
    if (use.parent!.type === 'ExportSpecifier') refuse(unit, use, 'A reactive variable cannot be exported.');
    const isInType = use.parent!.type === 'TSTypeQuery';
    replace(use, isInType ? tsType<t.TSTypeQuery>`typeof ${use.name}.value`.exprName : expr`${use.name}.value`);
  }
  for (const escape of escapes) replace(escape, (escape as t.CallExpression).arguments[0]);

  for (const declaration of new Set([...calls.keys()].map(({ parent }) => parent as t.VariableDeclaration))) {
    if (!/^(Program|BlockStatement)$/.test(declaration.parent!.type))
      refuse(unit, declaration, 'A reactive variable must be declared by a statement of its own.');
    const statements = declaration.declarations.flatMap((item) =>
      calls.has(item)
        ? declare(unit, item, calls.get(item)!)
        : statement`${declaration.kind} ${item.id}${item.init ? ' = ' : ''}${item.init ?? undefined}`,
    );
    replace(declaration, ...statements);
  }
  for (const { source, specifiers } of importsOf(unit.program))
    if (MACRO_MODULE.test(source.value)) [...specifiers].forEach(removeSpecifier);
}

export default defineTransform({
  name: 'reactive-variables',
  summary: 'Turn $ref and the other reactive variables into refs',
  wants: /(?<![.\w$])\$((ref|shallowRef|computed|customRef|toRef)\s*[(<]|\((use[A-Z]|(storeT|t)oRefs\())/,
  run: (unit) => convertReactiveVariables(unit),
});

// A `template` option is given the form of a .vue file's template, and its options the place that `sfc` gives them.
//   { template: '<p>{{ n }}</p>', data }   →   observer(function Foo() { 'use setup'; defineOptions({ data }); return <><p>{display(this.n)}</p></> })
import type * as t from '@babel/types';
import { Refusal } from '../diagnostics';
import { openComponent } from '../sfc';
import { expr, statement, str } from '../shared/ast/build';
import { remove, replace } from '../shared/ast/edit';
import { findProperty, keyName, isFunction, propertyValue, stringValue } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { componentsOf, SETUP_MARK } from '../shared/component';
import { vueCallName, vueCalls } from '../shared/imports';
import { allowJsx } from '../shared/jsx-path';
import type { Unit } from '../shared/unit';
import { replaceDefinition } from './definitions';

/** Other libraries have a `template` too, so an object must also stand where Vue takes a component. */
function definitionOf(unit: Unit, object: t.ObjectExpression): Node | undefined {
  const { parent } = object;
  if (vueCallName(parent) === 'defineComponent') return parent;
  const nameOf = (node: Node | undefined): string =>
    node && 'key' in node ? ((node.key as t.Identifier).name ?? '') : '';
  const isRegistered =
    parent?.type === 'CallExpression' &&
    (vueCallName(parent) === 'createApp' || keyName(parent.callee) === 'component');
  const isListed = nameOf(parent) === 'component' || nameOf(parent?.parent?.parent) === 'components';
  const hasOptions = ['props', 'setup', 'methods', 'computed', 'emits', 'components'].some((name) =>
    findProperty(object, name),
  );
  const usesVue = /['"]vue(-router)?['"]/.test(unit.input.source) || unit.origin.file.path.endsWith('.vue');
  const isNamed = parent?.type === 'VariableDeclarator' && /^[A-Z][a-z]/.test((parent.id as t.Identifier).name ?? '');
  return (usesVue && (isRegistered || isListed || isNamed)) || hasOptions ? object : undefined;
}

/** The statements of the component that `sfc` makes of some HTML. */
function compile(unit: Unit, html: string): t.Statement[] | undefined {
  const source = `<template>${html}</template><script>export default { data() {} }</script>`;
  try {
    const compiled = openComponent({ path: 'string-template.vue', source }, unit.survey);
    const macro = vueCalls(compiled, 'defineOptions')[0].parent;
    const helpers = vueCalls(compiled, 'display', 'resolveComponent').map((call) => ({
      call,
      name: vueCallName(call)!,
    }));
    for (const { call, name } of helpers) replace(call.callee, expr`${unit.runtime(name)}`);
    return componentsOf(compiled)[0]
      .body.body.slice(1)
      .filter((item) => item !== macro);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Gives the new calls of `defineOptions`, inner components first. */
export function compileStringTemplates(unit: Unit): t.CallExpression[] {
  if (!/\btemplate\s*:/.test(unit.input.source)) return [];
  const macros: t.CallExpression[] = [];
  for (const object of unit.find('ObjectExpression').toReversed()) {
    const entry = findProperty(object, 'template');
    const definition = entry && !findProperty(object, 'render') ? definitionOf(unit, object) : undefined;
    if (!definition) continue;
    const html = stringValue(propertyValue(object, 'template'));
    const isReadable = html?.includes('<') && !closest(definition, isFunction) && !findProperty(object, 'delimiters');
    const statements = isReadable ? compile(unit, html!) : undefined;
    if (!statements) {
      if (definition !== object || html !== undefined)
        unit.report('string-template', 'Nothing compiles this template any more.', entry!);
      continue;
    }
    remove(entry!);
    const render = statements.pop()!;
    const macro = expr<t.CallExpression>`defineOptions(${object}, ${str('public')})`;
    macros.push(macro);
    const body = [statement`'${SETUP_MARK}'`, ...statements, statement`${macro}`, render];
    allowJsx(unit, replaceDefinition(unit, definition, object, body).call);
  }
  return macros;
}

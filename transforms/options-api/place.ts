// Puts the converted options into a component's function.
import type * as t from '@babel/types';
import { expr, id, object, statement } from '../shared/ast/build';
import { append, insertBefore, set, withBlankLine } from '../shared/ast/edit';
import { findProperty, keyName } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import {
  addAtStart,
  addBeforeRender,
  optionsOf,
  renderOf,
  setOption,
  statementIn,
  type Component,
} from '../shared/component';
import { triviaOf } from '../shared/print/bounds';
import type { Unit } from '../shared/unit';
import { commentsOf, passCommentsOn, shareComments, spaceOut } from './comments';
import type { Converted } from './convert';

export function addAbove(unit: Unit, component: Component, ...statements: Node[]): void {
  if (!statements.length) return;
  const home = statementIn(unit.program, component.call);
  insertBefore(home, ...statements);
  withBlankLine(statements[0]);
  if (triviaOf(home).above?.[0] !== '') withBlankLine(home);
}

function addObserverOptions(component: Component, entries: Node[]): void {
  const known = optionsOf(component) as t.ObjectExpression | undefined;
  if (known) append(known, 'properties', ...entries);
  else if (entries.length) append(component.call, 'arguments', object(entries));
}

export function placeConverted(unit: Unit, component: Component, { conversion, result, isAsync }: Converted): void {
  const { lines, hoisted, observerOptions, options } = conversion;
  const sections = [...lines.values()];
  // The comments on `name` are about the whole component.
  const name = { node: id('name'), from: options.entries.get('name') };
  const isNameKept = observerOptions.some(({ from }) => from === name.from);
  const homeless = shareComments(
    unit,
    options.object,
    [...sections.flat(), ...hoisted, ...observerOptions, ...(isNameKept ? [] : [name])],
    result ? [result] : [],
  );
  const [mixins, macros, context, ...rest] = sections;
  for (const section of [[...macros, ...context], ...rest, hoisted]) spaceOut(unit, section);
  if (mixins.length && (macros[0] ?? context[0])) (macros[0] ?? context[0]).node.trivia!.blankAbove = false;

  if (result) append(component.body, 'body', statement`return ${result}`);
  // Before the tags are looked up, since a mixin may register components.
  if (mixins.length) addAtStart(component, mixins[0].node);
  const statements = sections.slice(1).flatMap((section) => section.map(({ node }) => node));
  if (statements.length || mixins.length) addBeforeRender(component, ...statements);
  const render = renderOf(component)!;
  if (homeless.length) render.notes = [...homeless, ...(render.notes ?? [])];
  for (const { node, from } of macros) {
    const leavesNoTrace =
      keyName(from) === 'emits' || (!unit.typescript && options.value('props')?.type === 'ArrayExpression');
    if (leavesNoTrace) passCommentsOn(node, component.body.body[component.body.body.indexOf(node as t.Statement) + 1]);
  }
  const home = statementIn(unit.program, component.call);
  if (commentsOf(name.node).length) home.notes = [...(home.notes ?? []), ...commentsOf(name.node)];
  if (isAsync) set(component.fn, 'async', true);
  addAbove(unit, component, ...hoisted.map(({ node }) => node));
  addObserverOptions(
    component,
    observerOptions.map(({ node }) => node),
  );
  for (const [node, message] of conversion.kept) unit.report('options-kept', message, node);
  // Without the list of its own props, the runtime could not tell inherited ones from attributes.
  if (conversion.hasMixins && !findProperty(optionsOf(component), 'props')) setOption(component, 'props', expr`[]`);
}

// What the report says about a component.
import type { ComponentSummary } from '../types';
import { annotationOf, keyName, memberOn } from './ast/match';
import { namesIn } from './ast/scope';
import { importsOf, RUNTIME, specifierName } from './imports';
import { componentNameOf } from './names';
import { membersOfType } from './shapes/members';
import type { Unit } from './unit';

export function summarizeComponent(unit: Unit): ComponentSummary | undefined {
  if (!unit.origin.file.path.endsWith('.vue')) return undefined;
  const fn = [...unit.find('FunctionExpression'), ...unit.find('FunctionDeclaration')].findLast(
    ({ parent }) =>
      parent?.type === 'ExportDefaultDeclaration' ||
      (parent?.type === 'CallExpression' && /^observer\d*$/.test(namesIn(parent.callee)[0]?.name ?? '')),
  );
  const parameter = fn?.params[0];
  const read =
    parameter?.type === 'ObjectPattern'
      ? parameter.properties.map(keyName)
      : unit.named('props').map((use) => keyName(memberOn(use)));
  const typed = membersOfType(annotationOf(parameter), unit.survey).members.map(({ name }) => name);
  const names = [...new Set([...typed, ...read])].filter((name) => name !== undefined);
  const isSlot = (name: string): boolean => /^(children$|render[A-Z])/.test(name);
  const isListener = (name: string): boolean => /^on[A-Z]/.test(name);
  const helpers = importsOf(unit.program)
    .filter(({ source }) => source.value === RUNTIME)
    .flatMap(({ specifiers }) => specifiers.map(specifierName));
  return {
    name: fn?.id?.name ?? componentNameOf(unit.origin.file.path),
    props: names.filter((name) => !isSlot(name) && !isListener(name)),
    emits: names.filter(isListener),
    slots: names.filter(isSlot),
    runtimeReasons:
      unit.runtimeReasons.length || !helpers.length
        ? unit.runtimeReasons
        : [`${helpers.includes('observer') ? 'instance' : 'helper'}: it uses ${helpers.join(', ')}`],
  };
}

// A component that provably needs no instance loses `observer`, and its state and hooks become React's own.
//   observer(function Counter() { const count = useVRef(0); … })   →   function Counter() { const [count, setCount] = useState(0); … }
import type * as t from '@babel/types';
import { statement } from '../shared/ast/build';
import { insertAfter, replace, withBlankLine } from '../shared/ast/edit';
import { propertyValue, stringValue } from '../shared/ast/match';

import { optionsOf, setupMarkOf } from '../shared/component';
import { defineTransform } from '../shared/transform';
import { COMPONENTS_TRANSFORM, Context } from './analysis/context';
import { subjectOf } from './analysis/subject';
import { joinClassConstants, simplifyClasses } from './classes';
import { simplifyExpressions } from './expressions';
import { unwrapLazy } from './lazy';
import { lowerAttributes } from './lower/attributes';
import { lowerBindings } from './lower/bindings';
import { checkComputed, lowerComputed } from './lower/computed';
import { keepIdentities, lowerConstants } from './lower/constants';
import { lowerEffects } from './lower/effects';
import { checkEligibility, checkErrors, unloweredExports } from './lower/eligibility';
import { checkHandlers } from './lower/handlers';
import { lowerInstanceObjects } from './lower/instance-objects';
import { lowerModels } from './lower/models';
import { describe, Plan, Stays } from './lower/plan';
import { Props } from './lower/props';
import { lowerSlots } from './lower/slots';
import { lowerState } from './lower/state';
import { lowerStores } from './lower/stores';
import { shortenProperties, tidyFunctions } from './tidy';

function checkRender(plan: Plan): void {
  const obstacle = plan.inertness.ofCode(plan.render);
  if (obstacle)
    throw new Stays(
      'reactive-read',
      `the render reads ${describe(obstacle)}, which may be reactive or change by itself`,
    );
}

function dropObserver({ component, context }: Plan): void {
  const { call, fn } = component;
  const name = propertyValue(optionsOf(component), 'name');
  const type = 'FunctionDeclaration';
  const home = call.parent as t.ExportDefaultDeclaration;
  // Written anew, since a declaration ends without the expression's semicolon.
  const exported = statement<t.ExportDefaultDeclaration>`export default function f() {}`;
  exported.declaration = {
    ...fn,
    type,
    was: fn.was && { ...fn.was, type },
    parent: undefined,
  } as t.FunctionDeclaration;
  replace(home, exported);
  // A minifier renames the function, which matters where a KeepAlive goes by names.
  if (name && (stringValue(name) !== component.name || context.survey.wholeProject().matchesComponentNames))
    insertAfter(exported, withBlankLine(statement`${component.name}.displayName = ${name}`));
}

function planLowering(plan: Plan): void {
  checkEligibility(plan);
  if (propertyValue(optionsOf(plan.component), 'name') && plan.context.survey.wholeProject().instances.readsNames)
    throw new Stays('instance', "the project reads components' names, and a minifier drops that of a function");
  const props = new Props(plan);
  lowerInstanceObjects(plan, props);
  lowerModels(plan, props);
  lowerStores(plan);
  lowerConstants(plan);
  checkComputed(plan);
  checkRender(plan);
  lowerBindings(plan);
  const fields = lowerState(plan);
  lowerComputed(plan);
  checkHandlers(plan, fields, lowerEffects(plan));
  checkErrors(plan);
  keepIdentities(plan);
  lowerSlots(plan, props);
  lowerAttributes(plan, props);
  props.lower();
}

export default defineTransform({
  name: COMPONENTS_TRANSFORM,
  summary: "Drop observer and use React's own hooks, where that provably changes nothing",
  group: 'plain',
  run(unit) {
    const subject = subjectOf(unit.program);
    if (!subject?.observer || setupMarkOf(subject.observer) || !subject.fn.id) return;
    const plan = new Plan(new Context(unit, true), subject);
    const reasons = unloweredExports(plan);
    try {
      if (!reasons.length) planLowering(plan);
    } catch (error) {
      if (!(error instanceof Stays)) throw error;
      reasons.push(error.message);
    }
    if (reasons.length) return void unit.runtimeReasons.push(...reasons);
    plan.apply();
    dropObserver(plan);
    shortenProperties(unit);
    tidyFunctions(unit);
    // What the callers pass shows more types than the file alone.
    for (const simplify of [unwrapLazy, joinClassConstants, simplifyClasses, simplifyExpressions])
      simplify(new Context(unit, true), subjectOf(unit.program)!.fn);
  },
});

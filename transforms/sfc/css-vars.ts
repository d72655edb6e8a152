// Each root sets the variables of `v-bind()` in CSS. Several roots share one computed value.
import type * as t from '@babel/types';
import { expr, statement } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { addBeforeRender, type Component } from '../shared/component';
import type { Unit } from '../shared/unit';

/** Marks the object of variables until its names are resolved. */
export const CSS_VARS = '$cssVars';

export function shareCssVars(unit: Unit, component: Component): void {
  const calls = unit.named(CSS_VARS).map(({ parent }) => parent as t.CallExpression);
  if (!calls.length) return;
  const [variables] = calls[0].arguments;
  if (calls.length === 1) return replace(calls[0], variables);
  const name = unit.freshName('cssVars');
  for (const call of calls) replace(call, expr`${name}.value`);
  addBeforeRender(component, statement`const ${name} = ${unit.runtime('computed')}(() => ${variables})`);
}

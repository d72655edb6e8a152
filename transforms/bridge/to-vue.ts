// A component that Vue still renders is exported in a form that serves both sides, until Vue no longer does.
//   export default observer(…)   →   export default toVue(observer(…))
import type * as t from '@babel/types';
import { expr, id, str } from '../shared/ast/build';
import { asExpression, replace } from '../shared/ast/edit';
import { ensureImport } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { booleanPropsOf } from './boolean-props';
import { BRIDGE } from './names';
import { isRenderedByVue } from './staying';
import { isBridgeCall } from './wrapped';

function wrap(unit: Unit, { declaration }: t.ExportDefaultDeclaration): void {
  const booleans = booleanPropsOf(unit);
  const options = booleans.length ? [expr`{ booleans: [${booleans.map(str)}] }`] : [];
  const value = declaration.type === 'FunctionDeclaration' ? asExpression(declaration) : declaration;
  replace(declaration, expr`${id(ensureImport(unit, BRIDGE, 'toVue'))}(${[value, ...options]})`);
}

export default defineTransform({
  name: 'to-vue',
  summary: 'Let Vue render the migrated components that it still needs',
  group: 'bridge',
  wants: /\btoVue\b/,
  run(unit) {
    const [exported] = unit.find('ExportDefaultDeclaration');
    if (!exported) return;
    const { declaration } = exported;
    const { path } = unit.origin.file;
    if (!isBridgeCall(declaration, 'toVue')) {
      const isMigrated = path.endsWith('.vue') || /\bobserver\(/.test(unit.input.source);
      if (isMigrated && isRenderedByVue(unit.survey, path)) wrap(unit, exported);
    } else if (!isRenderedByVue(unit.survey, path)) replace(declaration, declaration.arguments[0]);
  },
});

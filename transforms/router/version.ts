import semver from 'semver';
import { expr, property } from '../shared/ast/build';
import { append, replace } from '../shared/ast/edit';
import { importOf } from '../shared/imports';
import type { Unit } from '../shared/unit';

/** vue-router 5 leaves an absent optional param out, which props with defaults and `??` can tell from `''`. */
export function keepVersionBehaviour(unit: Unit): void {
  const version = semver.coerce(unit.survey.setup.dependencies['vue-router']);
  if (!version || version.major < 5) return;
  for (const {
    callee,
    arguments: [options],
  } of unit.find('CallExpression')) {
    const imported = importOf(callee);
    if (imported?.from !== 'vue-router' || imported.name !== 'createRouter' || !options) continue;
    const option = property('omitAbsentParams', expr`true`);
    if (options.type === 'ObjectExpression') append(options, 'properties', option);
    else replace(options, expr`{ ...${options}, omitAbsentParams: true }`);
  }
}

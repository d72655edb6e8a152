// Imports follow the components to their new names.
//   import Foo from './Foo.vue'   →   import Foo from './Foo'
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { isPartial } from '../bridge/staying';
import { str, tsType } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isMember, isName, keyName, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { specifiersIn } from '../survey/facts';
import type { Survey } from '../survey';
import { convertGlobs } from './import-globs';
import { convertContexts } from './webpack-contexts';

export function newSpecifier(specifier: string, from: string, survey: Survey): string | undefined {
  const target = specifier.includes('?') ? undefined : survey.resolve(specifier, from);
  const output = target && survey.outputPath(target);
  if (!output || !/\.[jt]sx$/.test(output)) return undefined;
  const stem = posix.basename(output).replace(/\.[jt]sx$/, '');
  if (specifier.endsWith('.vue')) return specifier.slice(0, specifier.lastIndexOf('/') + 1) + stem;
  // Written without its extension, a component that had to take a longer name is no longer found.
  if (!stem.endsWith('.component') || target === output) return undefined;
  return posix.basename(specifier) === posix.basename(target!, '.vue')
    ? `${specifier}.component`
    : `${specifier.replace(/\/$/, '')}/${stem}`;
}

const isImportCall = ({ callee }: t.CallExpression): boolean =>
  callee.type === 'Import' ||
  isName(callee, 'require') ||
  (isMember(callee) &&
    (isName(callee.object, 'vi') || isName(callee.object, 'jest')) &&
    /mock|Actual/i.test(keyName(callee) ?? ''));

function specifiersOf(unit: Unit): (Node | null | undefined)[] {
  return [
    ...[
      ...unit.find('ImportDeclaration'),
      ...unit.find('ExportNamedDeclaration'),
      ...unit.find('ExportAllDeclaration'),
    ].map(({ source }) => source),
    ...unit.find('TSImportType').map(({ argument }) => argument),
    ...unit.find('CallExpression', isImportCall).map((call) => call.arguments[0]),
  ];
}

export default defineTransform({
  name: 'import-paths',
  summary: 'Point imports and globs of .vue files at the migrated files',
  wants: (source, survey) =>
    /\.vue['"`]|\bvue[,}]|import\.meta\.glob/.test(source) ||
    (survey.setup.bundler === 'vue-cli' &&
      (specifiersIn(source).length > 0 || /\brequire\.context\b|\bimport\(/.test(source))),
  run(unit) {
    for (const source of specifiersOf(unit)) {
      const written = stringValue(source);
      const specifier = written && newSpecifier(written, unit.origin.file.path, unit.survey);
      if (specifier) replace(source!, str(specifier));
      // The declaration of that module goes with the last `.vue` file.
      const query = written === '*.vue' ? source!.parent?.parent : undefined;
      if (query?.type === 'TSTypeQuery' && !isPartial(unit.survey))
        replace(query, tsType`{ default: import('react').ComponentType<any> }`);
    }
    if (unit.survey.setup.bundler === 'vue-cli') convertContexts(unit);
    convertGlobs(unit);
  },
});

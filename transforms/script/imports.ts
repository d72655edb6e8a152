// Code that uses Vue's API stays as it is. Only the import changes.
//   import { ref } from 'vue'   →   import { ref } from '@vueshift/runtime'
import type * as t from '@babel/types';
import { hasComponentLibraries } from '../bridge/libraries';
import { GENERATED_DECLARATIONS } from '../project/vue-tools';
import { str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { keyName, memberOn } from '../shared/ast/match';
import { bindingOf } from '../shared/ast/scope';
import {
  addImport,
  addSpecifier,
  importsOf,
  isVueSource,
  removeSpecifier,
  RUNTIME,
  specifierName,
} from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { SHARED_EXPORTS } from './runtime-exports';

const isVue = (source: t.Node | null | undefined): source is t.StringLiteral =>
  source?.type === 'StringLiteral' && source.value !== RUNTIME && isVueSource(source.value);

function reportMissing(unit: Unit, name: string, place: t.Node): void {
  if (unit.path.endsWith('.d.ts') && GENERATED_DECLARATIONS.test(unit.input.source)) return;
  // What `compile` makes is a Vue component, which the bridge shows like any other.
  if (name === 'compile' && hasComponentLibraries(unit.survey)) return;
  unit.report('unsupported-api', `Vue's "${name}" has no counterpart in the runtime.`, place);
}

function moveImport(unit: Unit, declaration: t.ImportDeclaration): void {
  const usesOf = ({ local }: { local: t.Identifier }): t.Node[] => unit.referencesTo(bindingOf(local)!);
  const namespace = declaration.specifiers.find((specifier) => specifier.type === 'ImportNamespaceSpecifier');
  for (const use of namespace ? usesOf(namespace) : []) {
    const name = keyName(memberOn(use));
    if (name && !SHARED_EXPORTS.has(name)) reportMissing(unit, name, use);
  }
  const unused = declaration.specifiers.filter((specifier) => !usesOf(specifier).length);
  const used = declaration.specifiers.filter((specifier) => !unused.includes(specifier));
  const missing = used.filter((specifier) => specifier !== namespace && !SHARED_EXPORTS.has(specifierName(specifier)));
  const shared = used.filter((specifier) => !missing.includes(specifier)) as t.ImportSpecifier[];
  const isTypeOnly = declaration.importKind === 'type';
  const target = importsOf(unit.program).find(
    ({ source, importKind, specifiers }) =>
      source.value === RUNTIME && importKind !== 'type' && specifiers[0]?.type === 'ImportSpecifier',
  );

  if (!missing.length && (!target || namespace)) replace(declaration.source, str(RUNTIME));
  else {
    for (const specifier of shared) {
      removeSpecifier(specifier);
      if (target && !isTypeOnly) addSpecifier(target, specifier);
      else
        addImport(
          unit,
          RUNTIME,
          specifierName(specifier),
          specifier.local.name,
          isTypeOnly || specifier.importKind === 'type',
        );
    }
  }
  unused.forEach(removeSpecifier);
  for (const specifier of missing) reportMissing(unit, specifierName(specifier), specifier);
}

export default defineTransform({
  name: 'imports',
  summary: "Import Vue's API from the runtime",
  wants: /['"](vue|@vue\/(reactivity|runtime-core|runtime-dom))['"]/,
  run(unit) {
    for (const declaration of importsOf(unit.program)) if (isVue(declaration.source)) moveImport(unit, declaration);
    for (const declaration of [...unit.find('ExportNamedDeclaration'), ...unit.find('ExportAllDeclaration')]) {
      if (!isVue(declaration.source)) continue;
      const specifiers = declaration.type === 'ExportNamedDeclaration' ? declaration.specifiers : [];
      const missing = specifiers.find(
        (item) => item.type === 'ExportSpecifier' && !SHARED_EXPORTS.has(item.local.name),
      );
      if (missing) reportMissing(unit, (missing as t.ExportSpecifier).local.name, missing);
      else replace(declaration.source, str(RUNTIME));
    }
    const mentions = [
      ...unit
        .find('TSImportType')
        .filter(({ qualifier }) => qualifier?.type !== 'Identifier' || SHARED_EXPORTS.has(qualifier.name))
        .map(({ argument }) => argument),
      ...unit.find('TSModuleDeclaration').map(({ id }) => id),
      ...unit.find('CallExpression', ({ callee }) => callee.type === 'Import').map((call) => call.arguments[0]),
    ];
    for (const source of mentions) if (isVue(source)) replace(source, str(RUNTIME));
  },
});

// vue-i18n's global `t` comes from a hook that any React component can call.
//   const globals = useGlobals(); globals.$t('save')   →   const { t } = useTranslation(); t('save')
import type * as t from '@babel/types';
import { BRIDGE } from '../bridge/names';
import { expr, id, statement } from '../shared/ast/build';
import { insertBefore, replace } from '../shared/ast/edit';
import * as is from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingOf, lookup, type Binding } from '../shared/ast/scope';
import { componentsOf, declaratorOf, removeDefinition, setupMarkOf, type Component } from '../shared/component';
import { ensureImport, importOf, removeSpecifier, vueCallName } from '../shared/imports';
import { defineTransform } from '../shared/transform';
import type { Unit } from '../shared/unit';
import { projectHas } from './analysis/project';
import { isTranslate } from './analysis/subject';

const hookCall = (unit: Unit): Node => expr`${ensureImport(unit, BRIDGE, 'useTranslation')}()`;

const declaratorsOf = ({ body }: Component): t.VariableDeclarator[] =>
  body.body.flatMap((item) => (item.type === 'VariableDeclaration' ? item.declarations : []));

/** The call of `useI18n` for the global scope that a declarator destructures. */
function composerOf({ id: pattern, init }: t.VariableDeclarator): is.Call | undefined {
  const setup = vueCallName(init) === 'useSetup' ? (init as is.Call).arguments[0] : undefined;
  const call = setup?.type === 'ArrowFunctionExpression' ? setup.body : undefined;
  const imported = is.isCall(call) && !call.arguments.length && !call.typeParameters && importOf(call.callee);
  const isComposer = imported && imported.from === 'vue-i18n' && imported.name === 'useI18n';
  return isComposer && pattern.type === 'ObjectPattern' ? call : undefined;
}

function translateOf({ id: pattern }: t.VariableDeclarator): Binding | undefined {
  const name = (pattern as t.ObjectPattern).properties.find((entry) => is.keyName(entry) === 't');
  return name?.type === 'ObjectProperty' && name.value.type === 'Identifier' ? bindingOf(name.value) : undefined;
}

function replaceComposer(unit: Unit, declarator: t.VariableDeclarator): void {
  const call = composerOf(declarator);
  const translate = call && translateOf(declarator);
  const isAlone = translate && (declarator.id as t.ObjectPattern).properties.length === 1;
  // Elsewhere it might be kept, compared or given to something that wants vue-i18n's type.
  if (!isAlone || !unit.referencesTo(translate).every(is.isCallee)) return;
  const imported = bindingOf(call.callee as t.Identifier);
  replace(declarator.init!, hookCall(unit));
  if (imported && !unit.referencesTo(imported).length) removeSpecifier(imported.declaration);
}

function replaceGlobal(unit: Unit, component: Component): void {
  const declarators = declaratorsOf(component);
  const globals = declarators.find(({ init }) => vueCallName(init) === 'useGlobals');
  const uses = globals?.id.type === 'Identifier' ? unit.referencesTo(bindingOf(globals.id)!) : [];
  const callees = uses.flatMap((use) => is.memberOn(use) ?? []).filter((one) => is.keyName(one) === '$t');
  if (!callees.length || !callees.every(is.isCallee)) return;
  const known = declarators
    .filter(({ id: pattern }) => pattern.type === 'ObjectPattern')
    .flatMap((declarator) => translateOf(declarator) ?? [])
    .find((binding) => isTranslate(binding) || composerOf(binding.declaration as t.VariableDeclarator));
  const isVisible = known && callees.every((callee) => lookup(known.name, callee)?.id === known.id);
  const isTaken = (name: string): boolean => callees.some((callee) => lookup(name, callee));
  const name = isVisible ? known.name : isTaken('t') ? unit.freshName('translate') : unit.freshName('t', 'translate');
  for (const callee of callees) replace(callee, id(name));
  const declaration = isVisible
    ? undefined
    : statement`const { ${name === 't' ? name : `t: ${name}`} } = ${hookCall(unit)}`;
  const whole = declaratorOf(globals!.init!)!.parent!;
  if (declaration) insertBefore(whole, declaration);
  if (callees.length === uses.length) removeDefinition(globals!.init!);
}

export default defineTransform({
  name: 'plain-translations',
  summary: "Take vue-i18n's t from a React hook",
  group: 'plain',
  run(unit) {
    if (!unit.mayHave('$t') && !unit.mayHave('useI18n')) return;
    if (!projectHas('sharesTranslations', unit.survey) || projectHas('scopesTranslations', unit.survey)) return;
    for (const component of componentsOf(unit).filter((one) => !setupMarkOf(one))) {
      for (const declarator of declaratorsOf(component)) replaceComposer(unit, declarator);
      replaceGlobal(unit, component);
    }
  },
});

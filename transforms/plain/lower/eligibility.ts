// The questions that need no look at other components.
import type * as t from '@babel/types';
import { isRenderedByVue } from '../../bridge/staying';
import { isBridgeCall } from '../../bridge/wrapped';
import * as is from '../../shared/ast/match';
import { some, walk, type Node } from '../../shared/ast/nodes';
import { isReference } from '../../shared/ast/scope';
import { optionsOf, renderOf } from '../../shared/component';
import { importOf, RUNTIME, vueCallName } from '../../shared/imports';
import { attributeName, isNative, tagOf } from '../../shared/jsx';
import { PURE_HELPER } from '../analysis/inert';
import { plainHookCalledBy } from '../analysis/own-hooks';
import { handlesErrors, isComponentFile, mayBeReachedFromBelow, projectHas } from '../analysis/project';
import { isListenerName, isVueWrapper, isSlotName, propReadBy } from '../analysis/subject';
import { mayThrow, shownThrower } from '../analysis/throwing';
import { reasonForExport } from '../reasons';
import { describe, Stays, type Plan } from './plan';

const LOWERED =
  /^(use(Props|Defaults|Slots|Attrs|TemplateRef|Model|VRef|Reactive|Computed|Setup|Mounted|Unmounted|BeforeUnmount|Watch|WatchEffect)|attach|renderSlot|model|templateRef|native|show|domProps|bindValue|listen)$/;
const STANDS_ALONE = /^(Lazy|Dynamic|Transition(Group)?|KeepAlive|Teleport)$/;

/** The runtime's exports that no step can remove, as reasons. */
export function unloweredExports({ runtimeUses }: Plan): string[] {
  const isKnown = (name: string, uses: Node[]): boolean =>
    PURE_HELPER.test(name) ||
    (STANDS_ALONE.test(name)
      ? uses.every(({ type }) => type === 'JSXIdentifier')
      : LOWERED.test(name) && uses.every(is.isCallee));
  return [...runtimeUses]
    .filter(([name, uses]) => !isKnown(name, uses))
    .map(([name]) => `${reasonForExport(name)}: it uses ${name}`);
}

/** Hooks that give the same in any component. */
function isStandaloneHook(value: Node | null | undefined): boolean {
  if (isBridgeCall(value, 'useTranslation')) return true;
  const imported = is.isCall(value) ? importOf(value.callee) : undefined;
  return imported?.from === 'react'
    ? imported.name === 'useRef'
    : imported?.from === `${RUNTIME}/router` && /^useRouter?$/.test(imported.name);
}

function checkStatement({ component, context }: Plan, item: t.Statement): void {
  if (item.type === 'ExpressionStatement' && plainHookCalledBy(context, item.expression)) return;
  if (item === renderOf(component) || /^(FunctionDeclaration|EmptyStatement|TS\w+)$/.test(item.type)) return;
  if (
    item.type === 'ExpressionStatement' &&
    vueCallName(item.expression) &&
    vueCallName(item.expression) !== 'useSetup'
  )
    return;
  if (item.type !== 'VariableDeclaration') throw new Stays('setup', 'it has statements that run once');
  for (const { init } of item.declarations) {
    const value = init && is.withoutCasts(init);
    if (is.isCall(value) && !vueCallName(value) && !isStandaloneHook(value) && !plainHookCalledBy(context, value))
      throw new Stays('reactive-read', `it calls ${describe(value)}`);
  }
}

function checkTag(plan: Plan, element: t.JSXElement): void {
  const from = importOf(element.openingElement.name)?.from ?? '';
  const path = plan.context.fileOfTag(element);
  const isReact = from === 'react' || from === RUNTIME || from === `${RUNTIME}/router` || /\.svg\?/.test(from);
  if (isReact || isVueWrapper(element) || (path && /\.[jt]sx$/.test(plan.context.survey.outputPath(path)))) return;
  throw new Stays(
    'vue-component',
    `<${tagOf(element)}> ${path && isComponentFile(path) ? 'is not migrated' : 'may be written for Vue'}`,
  );
}

function mayBeParentOfWalker({ context, component }: Plan): boolean {
  const showsOthers = (node: Node): boolean =>
    isSlotName(propReadBy(node) ?? '') ||
    (isReference(node) && /^(renderSlot|Dynamic|RouterView)$/.test(importOf(node)?.name ?? ''));
  return (
    projectHas('walksUp', context.survey) &&
    mayBeReachedFromBelow(context.pathOf(component.fn), some(component.body, showsOthers), context.survey)
  );
}

export function checkEligibility(plan: Plan): void {
  const { component, context } = plan;
  const { survey } = context;
  const options = optionsOf(component) as t.ObjectExpression | undefined;
  const option = options?.properties?.map(is.keyName).find((name) => !/^(props|emits|name)$/.test(name ?? ''));
  if (option || (options && !options.properties?.every(is.keyName)))
    throw new Stays('instance', `it has the option ${option ?? '…'}`);
  if (projectHas('walksDown', survey) || mayBeParentOfWalker(plan))
    throw new Stays('instance', 'other code walks the component tree, as with $parent');
  if (survey.wholeProject().instances.hasGlobalMixins) throw new Stays('instance', 'the app has a global mixin');
  if (isRenderedByVue(survey, context.unit.origin.file.path)) throw new Stays('vue-component', 'Vue still renders it');
  if (component.fn.async || !renderOf(component)) throw new Stays('setup', 'it has no template');
  for (const item of component.body.body) checkStatement(plan, item);
  walk(component.body, (node) => void (node.type === 'JSXElement' && !isNative(node) && checkTag(plan, node)));
}

/** A failed render takes React's whole root along, and Vue's error handlers hear only of what happens in an instance. */
export function checkErrors(plan: Plan): void {
  const { context, component } = plan;
  const parts = [
    plan.render,
    ...['useComputed', 'useSetup', 'useVRef'].flatMap((hook) => plan.callsOf(hook).flatMap((call) => call.arguments)),
  ];
  const thrower = parts.map((part) => shownThrower(context, part)).find(Boolean);
  if (thrower) throw new Stays('errors', `${describe(thrower)} could throw while it renders`);
  if (!handlesErrors(context.survey)) return;
  const runsCode =
    [...plan.runtimeUses.keys()].some((name) => reasonForExport(name) === 'timing') ||
    some(component.body, (node) => isListenerName(attributeName(node)));
  if (runsCode || plan.stores.size || parts.some((part) => mayThrow(context, part)))
    throw new Stays('errors', 'its code could throw, and the app handles errors');
}

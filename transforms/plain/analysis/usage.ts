// Every place that renders a component, and all that the component is given there.
import type * as t from '@babel/types';
import { fold, isAlwaysInherited } from '../../../runtime/src/component/names';
import * as is from '../../shared/ast/match';
import { closest, walk, type Node } from '../../shared/ast/nodes';
import { bindingOf, programOf } from '../../shared/ast/scope';
import { importOf, importsOf, specifierName, vueName } from '../../shared/imports';
import { attributeName, attributeValue, contentOf, isNative } from '../../shared/jsx';
import { pascalCase } from '../../shared/names';
import type { Context } from './context';
import { isContainer } from './kits';
import {
  isBarrelFile,
  isNamedAsText,
  filesThat,
  importersOf,
  isComponentFile,
  isImportedByPattern,
  isInCycle,
  projectHas,
} from './project';
import { bindingOfFunction, declaredNamesOf, isSlotName, isVueWrapper, propEntriesOf, subjectOf } from './subject';

export interface Passed {
  name: string;
  /** In the caller's tree. `children` has the child if there is one, and otherwise the element itself. */
  value: Node;
  /** It comes through another component, which may not be given it. */
  isOptional?: boolean;
  isRouted?: boolean;
}

/** With `unknown`, which says why, the component may be given anything. */
export type Usage = { sites: Passed[][]; unknown?: undefined } | { sites?: undefined; unknown: string };

class Unknown extends Error {}

const TRUE: Node = { type: 'BooleanLiteral', value: true };

const handsOn = (node: Node | undefined): boolean =>
  node?.type === 'JSXElement' && /^(Transition|KeepAlive|Suspense|Lazy)$/.test(vueName(node.openingElement.name) ?? '');

const isRouterView = (node: Node): node is t.JSXElement =>
  node.type === 'JSXElement' && importOf(node.openingElement.name)?.name === 'RouterView';

/** The elements that hand their attributes on to this one, and whether it is the root of its component. */
function placeOf(element: t.JSXElement): { wrappers: t.JSXElement[]; isRoot: boolean } {
  const wrappers: t.JSXElement[] = [];
  for (let node = element.parent!; ; node = node.parent!) {
    if (handsOn(node)) wrappers.push(node as t.JSXElement);
    else if (node.type === 'ReturnStatement' || node.type === 'ArrowFunctionExpression') {
      if (node.type === 'ArrowFunctionExpression' && handsOn(node.parent!.parent)) continue;
      // What any other function returns may end up as a root too, unless it is a row or a slot.
      const fn = is.isFunction(node) ? node : closest(node, is.isFunction)!;
      const isContent =
        fn.parent!.type === 'JSXExpressionContainer' ||
        is.isCall(fn.parent) ||
        fn.parent!.type === 'ConditionalExpression';
      if (fn === subjectOf(node)?.fn) return { wrappers, isRoot: true };
      if (isContent && !vueName((fn.parent as is.Call).callee)?.match(/^(observer|defineComponent)$/))
        return { wrappers, isRoot: false };
      throw new Unknown('is rendered by a function whose callers are not followed');
    } else if (!/^(JSXExpressionContainer|ConditionalExpression|LogicalExpression)$/.test(node.type)) {
      if (is.isJsx(node) || node.type === 'JSXAttribute') return { wrappers, isRoot: false };
      throw new Unknown('is kept as an element in a variable or an argument');
    }
  }
}

function allPassedTo(context: Context, node: Node): Passed[] {
  const { sites, unknown } = usageOf(context, context.pathOf(node));
  if (!sites) throw new Unknown(`takes the attributes of a component that ${unknown}`);
  return sites.flat().map((passed) => ({ ...passed, isOptional: true, isRouted: false }));
}

/** What the component around an element lets fall through, by `observer` or by its `...rest`. */
function inheritedAt(context: Context, element: Node): Passed[] {
  const subject = subjectOf(element)!;
  const own = (subject.observer ? declaredNamesOf(subject) : [...propEntriesOf(subject)!.keys()])?.map(fold);
  return allPassedTo(context, element).filter(({ name }) =>
    own ? !own.includes(fold(name)) && !isSlotName(name) && name !== 'ref' : isAlwaysInherited(name),
  );
}

function isRestOfProps(node: Node): boolean {
  const rest = node.type === 'Identifier' ? bindingOf(node)?.id.parent : undefined;
  return rest?.type === 'RestElement' && rest.parent === subjectOf(node)?.fn.params[0];
}

function writtenOn(element: t.JSXElement, rest: () => Passed[]): Passed[] {
  return element.openingElement.attributes
    .flatMap((attribute) => {
      if (attribute.type === 'JSXAttribute')
        return [{ name: attributeName(attribute), value: attributeValue(attribute) ?? TRUE }];
      if (isRestOfProps(attribute.argument)) return rest();
      throw new Unknown('is given a spread of attributes');
    })
    .filter(({ name }) => name !== 'key');
}

function siteAt(context: Context, element: t.JSXElement): Passed[] {
  const { wrappers, isRoot } = placeOf(element);
  const rest = (): Passed[] => inheritedAt(context, element);
  const content = contentOf(element.children);
  const only = content.length === 1 && content[0].type === 'JSXExpressionContainer' ? content[0].expression : element;
  const host = closest(element, (node) => node.type === 'JSXElement' && !isNative(node) && !handsOn(node));
  const holder = closest(
    element,
    (node) => node.type === 'JSXElement' && !handsOn(node) && importOf(node.openingElement.name)?.from !== 'react',
  ) as t.JSXElement | undefined;
  if (holder && isVueWrapper(holder) && !isContainer(holder))
    throw new Unknown('is a child of a Vue component, which may give it anything');
  const hostFile = host && context.fileOfTag(host as t.JSXElement);
  if (hostFile && /slotted\(/.test(context.survey.read(hostFile) ?? ''))
    throw new Unknown('is styled by a :slotted() rule');
  const hostSource = (hostFile && context.survey.read(hostFile)) || '';
  if (
    host === holder &&
    /slots\b/i.test(hostSource) &&
    /\bcloneVNode\(|\bh\(\s*[a-z]|<(component|Dynamic)\b[^]*\bslots\.\w+(\?\.)?\(\)/.test(hostSource)
  )
    throw new Unknown('is a child of a component that may copy its slot nodes with more props');
  return [
    ...writtenOn(element, rest),
    ...(content.length ? [{ name: 'children', value: only }] : []),
    ...wrappers.flatMap((wrapper) => writtenOn(wrapper, rest)).filter(({ name }) => !isOfWrapper(name)),
    ...(isRoot && subjectOf(element)!.observer ? rest() : []),
  ];
}

const isOfWrapper = (name: string): boolean =>
  /^(name|mode|appear|css|type|duration|include|exclude|max|timeout|renderFallback|(enter|leave|appear)\w+Class|on(Before|After)?(Enter|Leave|Appear)(Cancelled)?|on(Pending|Resolve|Fallback))$/.test(
    name,
  );

/** What any `RouterView` gives to its page. */
function routedSite(context: Context): Passed[] {
  const passed: Passed[] = [];
  for (const path of filesThat('showsRoutes', context.survey)) {
    const program = context.runtimeForm(path);
    if (!program || !isComponentFile(path)) throw new Unknown('is a page of a RouterView that cannot be read');
    walk(program, (node) => {
      if (!isRouterView(node)) return;
      const { wrappers, isRoot } = placeOf(node);
      if (isRoot && importersOf(path, context.survey).some(isComponentFile))
        passed.push(...passedByTags(context, path));
      // A rest holds only what a page is given anyway, or what the callers of this file pass.
      const own = [node, ...wrappers].flatMap((element) => writtenOn(element, () => []));
      passed.push(...own.filter(({ name }) => name !== 'route' && !isOfWrapper(name)));
      walk(node, (inner) => {
        if (
          inner === node ||
          inner.type !== 'JSXElement' ||
          !(handsOn(inner) || vueName(inner.openingElement.name) === 'Dynamic')
        )
          return;
        passed.push(
          ...writtenOn(inner, () => []).filter(({ name }) => name !== 'is' && !(handsOn(inner) && isOfWrapper(name))),
        );
      });
    });
  }
  return passed.map((one) => ({ ...one, isOptional: true, isRouted: true }));
}

/** What a component whose root is a `RouterView` is given by its tags. */
function passedByTags(context: Context, path: string): Passed[] {
  return importersOf(path, context.survey)
    .filter(isComponentFile)
    .flatMap((importer) => {
      const program = context.runtimeForm(importer);
      return (program ? referencesTo(context, path, program) : [undefined]).flatMap((use) => {
        const element = use?.parent!.type === 'JSXOpeningElement' ? (use.parent.parent as t.JSXElement) : undefined;
        if (!element || placeOf(element).isRoot)
          throw new Unknown('is a page of a RouterView that inherits attributes');
        return writtenOn(element, () => []);
      });
    });
}

/** The names, tags and loaders by which a module reaches an export of a file. */
function referencesTo(context: Context, path: string, program: t.Program, exported = 'default'): Node[] {
  const isTarget = (source: Node | null | undefined): boolean =>
    context.resolve(is.stringValue(source) ?? '', program.sourceFile!) === path;
  const found: Node[] = importsOf(program)
    .filter(({ source }) => isTarget(source))
    .flatMap(({ specifiers }) => specifiers.filter((specifier) => [exported, '*'].includes(specifierName(specifier))))
    .flatMap(({ local }) => context.usesOf(bindingOf(local)!));
  walk(program, (node) => {
    if (node.type === 'ExportAllDeclaration' && isTarget(node.source) && exported !== 'default') found.push(node);
    if (node.type === 'ExportNamedDeclaration' && isTarget(node.source) && node.exportKind !== 'type')
      found.push(...node.specifiers.filter((one) => one.type !== 'ExportSpecifier' || one.local.name === exported));
    if (node.type !== 'CallExpression' || !(node.callee.type === 'Import' || is.isName(node.callee, 'require'))) return;
    if (!isTarget(node.arguments[0])) return;
    const loader = node.parent!.type === 'ArrowFunctionExpression' ? node.parent! : node;
    const name = loader.parent!.parent!.parent!.type === 'Program' ? bindingOfFunction(loader) : undefined;
    found.push(...(name ? context.usesOf(name) : [loader]));
  });
  return found;
}

function isPage(use: Node): boolean {
  const entry = use.parent!;
  const holder = is.keyName(entry) === 'component' ? entry : entry.parent?.parent;
  const route = entry.type === 'ObjectProperty' && /^components?$/.test(is.keyName(holder) ?? '') && holder!.parent;
  if (!route || route.type !== 'ObjectExpression' || !is.findProperty(route, 'path')) return false;
  if (is.findProperty(route, 'props') || !route.properties.every(is.keyName))
    throw new Unknown('is given props by its route');
  return true;
}

function isMounted(use: Node): boolean {
  const call = use.parent;
  return (
    is.isCall(call) &&
    call.arguments.length === 1 &&
    /^(createApp|createElement)$/.test(importOf(call.callee)?.name ?? '')
  );
}

/** A registered component's tags have become imports, so only a look-up by name could still find it. */
function isOnlyRegistered({ survey }: Context, use: Node): boolean {
  const call = use.parent;
  const name = is.isCall(call) && is.keyName(call.callee) === 'component' && is.stringValue(call.arguments[0]);
  return Boolean(
    name &&
    /^[\w-]+$/.test(name) &&
    survey.globalImport('component', pascalCase(name)) &&
    !isNamedAsText(survey, pascalCase(name)),
  );
}

/** The name under which a barrel hands on what it has found. */
function nameHandedOn(use: Node, exported: string): string | undefined {
  if (use.type === 'ExportAllDeclaration') return exported;
  const specifier = use.type === 'ExportSpecifier' ? use : use.parent;
  return specifier?.type === 'ExportSpecifier' && specifier.exported.type === 'Identifier'
    ? specifier.exported.name
    : undefined;
}

function sitesOfExport(context: Context, path: string, exported: string): Passed[][] {
  const { survey } = context;
  if (isImportedByPattern(path, survey)) throw new Unknown('is imported by a pattern');

  return importersOf(path, survey).flatMap((importer) => {
    const program = isComponentFile(importer) ? context.callerForm(importer) : survey.module(importer);
    if (!program) throw new Unknown(`is used by ${importer}, which is not migrated`);
    return referencesTo(context, path, program, exported).flatMap((use) => {
      if (use.parent!.type === 'JSXOpeningElement') {
        const element = use.parent!.parent as t.JSXElement;
        return [closest(element, is.isFunction) ? siteAt(context, element) : writtenOn(element, () => [])];
      }
      const handedOn = isBarrelFile(importer, survey) && !isInCycle(importer, survey) && nameHandedOn(use, exported);
      if (handedOn) return sitesOfExport(context, importer, handedOn);
      if (isOnlyRegistered(context, use)) return [];
      if (survey.wholeProject().instances.holdsMounted && (isMounted(use) || isPage(use)))
        throw new Unknown('may be held by a ref');
      if (isMounted(use)) return [[]];
      if (isPage(use) && projectHas('showsRoutes', survey)) return [routedSite(context)];
      throw new Unknown(`is used as a value in ${programOf(use).sourceFile}`);
    });
  });
}

function findSites(context: Context, path: string): Passed[][] {
  const { survey } = context;
  if (!importersOf(path, survey).length && !projectHas('mountsApp', survey))
    throw new Unknown('has no caller in this project');
  return sitesOfExport(context, path, 'default');
}

function attempt(find: () => Passed[][]): Usage {
  try {
    return { sites: find() };
  } catch (error) {
    if (!(error instanceof Unknown)) throw error;
    return { unknown: error.message };
  }
}

/** What one tag gives to its component. */
export const usageAt = (context: Context, element: t.JSXElement): Usage => attempt(() => [siteAt(context, element)]);

export function usageOf(context: Context, path: string): Usage {
  if (!context.seesCallers || !context.unit.outcomeOf) return { unknown: 'has no caller in sight' };
  if (!context.usages.has(path)) {
    // What is asked in the meantime has come round.
    context.usages.set(path, { unknown: 'is its own root, through other components' });
    context.usages.set(
      path,
      attempt(() => findSites(context, path)),
    );
  }
  return context.usages.get(path)!;
}

/** All the values that a prop is given, where `undefined` is a caller that gives none. */
export function valuesPassedAs(context: Context, name: string, within: Node): (Node | undefined)[] | undefined {
  return usageOf(context, context.pathOf(within)).sites?.flatMap((site) => {
    const given = site.filter((passed) => fold(passed.name) === fold(name));
    return [...given.map(({ value }) => value), ...(given.some(({ isOptional }) => !isOptional) ? [] : [undefined])];
  });
}

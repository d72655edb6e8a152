// Reading and adding imports.
import type * as t from '@babel/types';
import { statement } from './ast/build';
import { insertAfter, insertBefore, remove, replace, set } from './ast/edit';
import { isCall, isMember, keyName } from './ast/match';
import type { Node } from './ast/nodes';
import { bindingOf, programOf, type Binding } from './ast/scope';
import { triviaOf } from './print/bounds';
import type { Unit } from './unit';

export const RUNTIME = '@vueshift/runtime';

export const isVueSource = (source: string): boolean =>
  source === 'vue' || source === RUNTIME || /^@vue\/(reactivity|runtime-(core|dom))$/.test(source);

export interface ImportedName {
  from: string;
  /** An export's name, `default` or `*`. */
  name: string;
}

export function specifierName(specifier: Node): string {
  if (specifier.type !== 'ImportSpecifier') return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
  return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
}

export function importOfBinding(binding: Binding | undefined): ImportedName | undefined {
  if (binding?.kind !== 'import') return undefined;
  const { source } = binding.declaration.parent as t.ImportDeclaration;
  return { from: source.value, name: specifierName(binding.declaration) };
}

/** The export that a name, or a member of a namespace, stands for. */
export function importOf(node: Node | null | undefined): ImportedName | undefined {
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') {
    const binding = bindingOf(node);
    const automatic = binding ? undefined : programOf(node)?.autoImports;
    if (!automatic || !Object.hasOwn(automatic, node.name)) return importOfBinding(binding);
    return { from: automatic[node.name].from, name: automatic[node.name].imported };
  }
  const [owner, name] = isMember(node)
    ? [node.object, keyName(node)]
    : node?.type === 'TSQualifiedName'
      ? [node.left, node.right.name]
      : [];
  const namespace = owner?.type === 'Identifier' ? importOf(owner) : undefined;
  return name && namespace?.name === '*' ? { from: namespace.from, name } : undefined;
}

const MACRO = /^(define(Props|Emits|Model|Expose|Options|Slots)|withDefaults)$/;

/** Which of Vue's or the runtime's exports, or which macro, a name stands for. */
export function vueName(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier' && MACRO.test(node.name) && !bindingOf(node)) return node.name;
  const imported = importOf(node);
  return imported && isVueSource(imported.from) ? imported.name : undefined;
}

export const vueCallName = (node: Node | null | undefined): string | undefined =>
  isCall(node) ? vueName(node.callee) : undefined;

export const importsOf = (program: t.Program): t.ImportDeclaration[] =>
  program.body.filter((item) => item.type === 'ImportDeclaration');

/** The calls of some of Vue's exports or macros. */
export function vueCalls(unit: Unit, ...names: string[]): t.CallExpression[] {
  if (!names.some((name) => unit.mayHave(name))) return [];
  const locals = new Set(names);
  for (const { source, specifiers } of importsOf(unit.program)) {
    if (!isVueSource(source.value)) continue;
    for (const specifier of specifiers) if (names.includes(specifierName(specifier))) locals.add(specifier.local.name);
  }
  return unit
    .find('CallExpression', ({ callee }) => locals.has((callee.type === 'Identifier' ? callee.name : keyName(callee))!))
    .filter(({ callee }) => names.includes(vueName(callee) ?? ''));
}

/** For the helpers whose names a component is likely to use itself. */
const ALIASES: Record<string, string> = {
  model: 'bindModel',
  show: 'showIf',
  css: 'toStyle',
  display: 'displayValue',
  text: 'displayText',
  each: 'mapEach',
  listen: 'listenTo',
  attach: 'attachAll',
};

/** Imports an export unless the file already does, and gives its local name. */
export function ensureImport(
  unit: Unit,
  from: string,
  name: string,
  { type = false, local: wanted = name }: { type?: boolean; local?: string } = {},
): string {
  for (const { source, specifiers, importKind } of importsOf(unit.program)) {
    if (source.value !== from && !(from === RUNTIME && source.value === 'vue')) continue;
    const known = specifiers.find((specifier) => specifierName(specifier) === name);
    if (known && (type || (importKind !== 'type' && (known as t.ImportSpecifier).importKind !== 'type'))) {
      return known.local.name;
    }
  }
  const local = unit.freshName(wanted, ...(from === RUNTIME && Object.hasOwn(ALIASES, name) ? [ALIASES[name]] : []));
  addImport(unit, from, name, local, type);
  return local;
}

export function addImport(unit: Unit, from: string, name: string, local: string, type = false): void {
  if (name === 'default' || name === '*') {
    const clause = `${type ? 'type ' : ''}${name === '*' ? '* as ' : ''}${local}`;
    return addImportDeclaration(unit, statement`import ${clause} from ${literal(from)}`);
  }
  const clause = `${type ? 'type ' : ''}${name}${local === name ? '' : ` as ${local}`}`;
  const target = importsOf(unit.program).find(
    ({ source, importKind, specifiers }) =>
      source.value === from && importKind !== 'type' && specifiers.at(-1)?.type === 'ImportSpecifier',
  );
  const types = importsOf(unit.program).find(
    ({ source, importKind, specifiers }) =>
      source.value === from && importKind === 'type' && specifiers[0]?.type === 'ImportSpecifier',
  );
  const clauseOf = (item: t.ImportSpecifier): string =>
    `${specifierName(item)}${item.local.name === specifierName(item) ? '' : ` as ${item.local.name}`}`;
  const declaration = (): t.ImportDeclaration => statement`import { ${clause} } from ${literal(from)}`;
  const typeOnly = (): t.ImportDeclaration =>
    statement`import type { ${clause.slice('type '.length)} } from ${literal(from)}`;
  if (target) addSpecifier(target, declaration().specifiers[0] as t.ImportSpecifier);
  else if (!type && types && from === 'react') {
    const clauses = (types.specifiers as t.ImportSpecifier[]).map((item) => `type ${clauseOf(item)}`);
    replace(types, statement`import { ${[clause, ...clauses].join(', ')} } from ${literal(from)}`);
  } else if (type && types) addSpecifier(types, typeOnly().specifiers[0] as t.ImportSpecifier);
  else addImportDeclaration(unit, type ? typeOnly() : declaration());
}

const literal = (text: string): string => JSON.stringify(text);

/** Values come before types, and each in alphabetical order. */
export function addSpecifier(declaration: t.ImportDeclaration, specifier: t.ImportSpecifier): void {
  const rank = (item: Node): string =>
    item.type === 'ImportSpecifier' ? `${item.importKind === 'type' ? 2 : 1}${specifierName(item).toLowerCase()}` : '0';
  const next = declaration.specifiers.find((item) => rank(item) > rank(specifier));
  if (next) insertBefore(next, specifier);
  else insertAfter(declaration.specifiers.at(-1)!, specifier);
}

/** React comes first, then the runtime; anything else goes after the file's code imports, before its stylesheets. */
export function addImportDeclaration(unit: Unit, declaration: t.ImportDeclaration): void {
  const { program } = unit;
  const imports = importsOf(program);
  const rank = ({ source: { value } }: t.ImportDeclaration): number =>
    value === 'react'
      ? 0
      : value.startsWith('react-dom')
        ? 1
        : isVueSource(value)
          ? 2
          : value.startsWith(RUNTIME)
            ? 3
            : 4;
  const own = rank(declaration);
  const isCode = ({ specifiers, source }: t.ImportDeclaration): boolean =>
    specifiers.length > 0 && !/\.module\.\w+$/.test(source.value);
  const previous = imports.findLast((item) => isCode(item) && rank(item) <= own);
  if (previous) return insertAfter(previous, declaration);
  const next = (own < 4 && imports.find(isCode)) || imports[0] || program.body[0];
  if (!next) return set(program, 'body', [declaration]);
  // A header comment stays at the top; one that documents a declaration stays with it.
  const { above = [] } = triviaOf(next);
  const isImport = next.type === 'ImportDeclaration';
  const headerLength = isImport ? (next === program.body[0] ? above.length : 0) : above.lastIndexOf('') + 1;
  declaration.trivia = { above: above.slice(0, headerLength) };
  next.trivia = { ...next.trivia, above: [...(isImport ? [] : ['']), ...above.slice(headerLength)] };
  insertBefore(next, declaration);
}

export function removeSpecifier(specifier: Node): void {
  const declaration = specifier.parent as t.ImportDeclaration;
  if (declaration.specifiers.length > 1) return remove(specifier);
  // The header and TODOs that it carried must not go with it.
  const next = (declaration.parent as t.Program).body[(declaration.parent as t.Program).body.indexOf(declaration) + 1];
  if (next && declaration.trivia?.above) {
    next.trivia = { ...next.trivia, above: [...declaration.trivia.above, ...(triviaOf(next).above ?? [])] };
    if (declaration.was && !declaration.was.from.isSnippet) declaration.was.isHole = true;
  }
  remove(declaration);
}

/** Drops the names of Vue and the runtime that the transforms left unused. */
export function pruneImports(unit: Unit): void {
  const unused = importsOf(unit.program)
    .filter(({ source }) => isVueSource(source.value) || source.value.startsWith(RUNTIME))
    .flatMap(({ specifiers }) => specifiers as t.ImportSpecifier[])
    .filter(({ local }) => !unit.referencesTo(bindingOf(local)!).length);
  unused.forEach(removeSpecifier);
}

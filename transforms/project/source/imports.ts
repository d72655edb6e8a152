// The imports of a configuration file, written with `import` or with `require`.
import * as t from '@babel/types';
import type { ConfigFile, Visit } from './ConfigFile';
import { keyOf, removeStatement } from './lists';

export interface Import {
  from: string;
  statement: t.Statement;
  source: t.StringLiteral;
  /** Exported names by local name. */
  names: Map<string, string>;
}

export function packageOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

function requiredSource(node: t.Node | null | undefined): t.StringLiteral | undefined {
  if (t.isMemberExpression(node) && t.isIdentifier(node.property, { name: 'default' })) node = node.object;
  if (!t.isCallExpression(node) || !t.isIdentifier(node.callee, { name: 'require' })) return undefined;
  return t.isStringLiteral(node.arguments[0]) ? node.arguments[0] : undefined;
}

function toImport(statement: t.Statement): Import | undefined {
  const names = new Map<string, string>();
  let source: t.StringLiteral | undefined;
  if (t.isImportDeclaration(statement)) {
    source = statement.source;
    for (const specifier of statement.specifiers) {
      const imported = t.isImportSpecifier(specifier) ? specifier.imported : undefined;
      names.set(specifier.local.name, t.isIdentifier(imported) ? imported.name : 'default');
    }
  } else if (t.isExpressionStatement(statement)) {
    source = requiredSource(statement.expression);
  } else if (t.isVariableDeclaration(statement) && statement.declarations.length === 1) {
    const { id, init } = statement.declarations[0];
    source = requiredSource(init);
    if (t.isIdentifier(id)) names.set(id.name, 'default');
    for (const property of t.isObjectPattern(id) ? id.properties : []) {
      if (t.isObjectProperty(property) && t.isIdentifier(property.value))
        names.set(property.value.name, keyOf(property)!);
    }
  }
  return source && { from: source.value, statement, source, names };
}

export function importsOf(file: ConfigFile): Import[] {
  return file.statements.flatMap((statement) => toImport(statement) ?? []);
}

/** The import that a name, or the leftmost name of `a.b().c`, comes from. */
export function originOf(file: ConfigFile, node: t.Node): { from: string; imported: string } | undefined {
  const required = requiredSource(node);
  if (required) return { from: required.value, imported: 'default' };
  if (t.isMemberExpression(node)) return originOf(file, node.object);
  if (t.isCallExpression(node)) return originOf(file, node.callee);
  if (t.isSpreadElement(node)) return originOf(file, node.argument);
  if (!t.isIdentifier(node)) return undefined;
  const found = importsOf(file).find(({ names }) => names.has(node.name));
  return found && { from: found.from, imported: found.names.get(node.name)! };
}

/** The calls of what a matching module exports. */
export function callsFrom(file: ConfigFile, from: RegExp): t.CallExpression[] {
  return file.find(t.isCallExpression).filter((call) => from.test(originOf(file, call.callee)?.from ?? ''));
}

export function usesOf(file: ConfigFile, name: string): Visit[] {
  const imports = new Set<t.Node>(importsOf(file).map(({ statement }) => statement));
  return file.visits().filter(({ node, ancestors }) => {
    if (!t.isIdentifier(node, { name }) || ancestors.some((ancestor) => imports.has(ancestor))) return false;
    return t.isReferenced(node, ancestors[0], ancestors[1]);
  });
}

export function freeName(file: ConfigFile, wanted: string): string {
  const isTaken = (name: string): boolean =>
    usesOf(file, name).length > 0 || file.statements.some((statement) => name in t.getBindingIdentifiers(statement));
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Gives the local name. A new line goes after the import from `after`, or after the last one. */
export function addImport(file: ConfigFile, from: string, imported: string, wanted: string, after?: RegExp): string {
  const imports = importsOf(file);
  for (const [local, name] of imports.find((entry) => entry.from === from)?.names ?? []) {
    if (name === imported) return local;
  }
  const local = freeName(file, wanted);
  const known = imports.find((entry) => entry.from === from)?.statement;
  const last = t.isImportDeclaration(known) && known.importKind !== 'type' ? known.specifiers.at(-1) : undefined;
  if (t.isImportSpecifier(last) && local === imported) {
    file.splice(last.end!, last.end!, `, ${local}`);
    return local;
  }
  const isModule = t.isProgram(file.root) && file.root.sourceType === 'module';
  const named = local === imported ? `{ ${local} }` : `{ ${imported}${isModule ? ' as' : ':'} ${local} }`;
  const binding = imported === 'default' ? local : named;
  const source = file.quote(from);
  const line =
    (isModule ? `import ${binding} from ${source}` : `const ${binding} = require(${source})`) + file.semicolon;
  const anchor = imports.find((entry) => after?.test(entry.from)) ?? imports.at(-1);
  if (!anchor) {
    file.splice(0, 0, `${line}\n`);
  } else {
    const end = anchor.statement.end! + (/^[ \t]*\/\/.*/.exec(file.text.slice(anchor.statement.end!))?.[0].length ?? 0);
    file.splice(end, end, `\n${line}`);
  }
  return local;
}

export function removeUnusedImports(file: ConfigFile, from: RegExp): void {
  const isUnused = (entry: Import): boolean =>
    from.test(entry.from) && [...entry.names.keys()].every((name) => usesOf(file, name).length === 0);
  for (let unused; (unused = importsOf(file).find(isUnused));) removeStatement(file, unused.statement);
}

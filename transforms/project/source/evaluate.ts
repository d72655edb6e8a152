// Works out the value of an expression in a configuration file without running it. What is not known is `undefined`.
import { posix } from 'node:path';
import * as t from '@babel/types';
import type { ConfigFile } from './ConfigFile';
import { originOf } from './imports';
import { keyOf } from './lists';

/** Stands for the project's folder in absolute paths. */
export const ROOT = '/\0project';
const MAX_DEPTH = 40;

/** A call of an imported function, such as a plugin or a resolver. */
export class ImportedCall {
  constructor(
    readonly from: string,
    readonly imported: string,
    readonly args: unknown[],
  ) {}
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat(2));
export const isString = (value: unknown): value is string => typeof value === 'string';

/** A path from the project's root. `base` is where relative paths and Vite's `/src` start. */
export function projectPath(path: string, base = ''): string {
  const joined = path.startsWith(ROOT) ? posix.join('.', path.slice(ROOT.length)) : posix.join(base || '.', path);
  return joined.replace(/\/$/, '').replace(/^\.$/, '');
}

/** Follows names to their declarations, and looks through types. */
export function definitionOf(file: ConfigFile, node: t.Node | undefined, depth = 0): t.Node | undefined {
  if (depth > MAX_DEPTH) return undefined;
  if (t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node))
    return definitionOf(file, node.expression, depth + 1);
  if (!t.isIdentifier(node)) return node;
  const declarations = [...file.find(t.isVariableDeclarator), ...file.find(t.isFunctionDeclaration)];
  const [declaration, ...others] = declarations.filter(({ id }) => t.isIdentifier(id, { name: node.name }));
  if (!declaration || others.length) return node;
  return t.isFunctionDeclaration(declaration)
    ? declaration
    : definitionOf(file, declaration.init ?? undefined, depth + 1);
}

export function returnedBy(node: t.Node | undefined): t.Node | undefined {
  if (!t.isFunction(node)) return undefined;
  if (!t.isBlockStatement(node.body)) return node.body;
  return node.body.body.findLast((statement) => t.isReturnStatement(statement))?.argument ?? undefined;
}

type Bindings = ReadonlyMap<string, unknown>;

export function evaluate(
  file: ConfigFile,
  node: t.Node | null | undefined,
  bound: Bindings = new Map(),
  depth = 0,
): unknown {
  if (!node || depth > MAX_DEPTH) return undefined;
  const valueOf = (inner: t.Node | null | undefined): unknown => evaluate(file, inner, bound, depth + 1);
  const folder = posix.join(ROOT, posix.dirname(file.path));
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'RegExpLiteral':
      return new RegExp(node.pattern, node.flags);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return valueOf(node.expression);
    case 'TemplateLiteral':
      return concatenate(
        node.quasis.flatMap((quasi, at) => [quasi.value.cooked, quasi.tail ? '' : valueOf(node.expressions[at])]),
      );
    case 'BinaryExpression':
      return node.operator === '+' ? concatenate([valueOf(node.left), valueOf(node.right)]) : undefined;
    case 'ArrayExpression':
      return node.elements.flatMap((item) => (t.isSpreadElement(item) ? valueOf(item.argument) : [valueOf(item)]));
    case 'ObjectExpression': {
      const entries = node.properties.flatMap((item) => {
        if (t.isSpreadElement(item)) return Object.entries(recordOf(valueOf(item.argument)));
        return [[keyOf(item) ?? '', t.isObjectProperty(item) ? valueOf(item.value) : undefined] as const];
      });
      return Object.fromEntries(entries);
    }
    case 'Identifier': {
      if (bound.has(node.name)) return bound.get(node.name);
      if (node.name === '__dirname') return folder;
      const definition = definitionOf(file, node);
      return t.isIdentifier(definition) ? undefined : valueOf(definition);
    }
    case 'MemberExpression': {
      const name = t.isIdentifier(node.property) && !node.computed ? node.property.name : '';
      if (t.isMetaProperty(node.object)) return { url: posix.join(ROOT, file.path), dirname: folder }[name];
      return name === 'pathname' ? valueOf(node.object) : recordOf(valueOf(node.object))[name];
    }
    case 'NewExpression': {
      const [path, base] = node.arguments.map(valueOf);
      const isUrl = t.isIdentifier(node.callee, { name: 'URL' }) && isString(path) && isString(base);
      return isUrl ? posix.resolve(posix.dirname(base), path) : undefined;
    }
    case 'CallExpression':
      return evaluateCall(file, node, node.arguments.map(valueOf), depth);
    default:
      return undefined;
  }
}

const concatenate = (parts: unknown[]): string | undefined => (parts.every(isString) ? parts.join('') : undefined);

function evaluateCall(file: ConfigFile, call: t.CallExpression, args: unknown[], depth: number): unknown {
  const local = definitionOf(file, call.callee);
  if (t.isFunction(local)) {
    const bound = new Map(local.params.map((param, index) => [t.isIdentifier(param) ? param.name : '', args[index]]));
    return evaluate(file, returnedBy(local), bound, depth + 1);
  }
  if (file.textOf(call.callee) === 'process.cwd') return ROOT;
  const origin = originOf(file, call.callee);
  if (!origin) return undefined;
  const name = t.isMemberExpression(call.callee) ? file.textOf(call.callee.property) : origin.imported;
  if (!/^((node:)?(path|url)|pathe)$/.test(origin.from) && name !== 'normalizePath') {
    return new ImportedCall(origin.from, name, args);
  }
  if (!args.every(isString)) return undefined;
  if (name === 'resolve') return posix.resolve(ROOT, ...args);
  if (name === 'join') return posix.join(...args);
  return name === 'dirname' ? posix.dirname(args[0]) : args[0];
}

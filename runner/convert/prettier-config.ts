// Finds Prettier's options for a file without running any of the repository's code.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from '@babel/parser';
import type { Node, Program } from '@babel/types';
import picomatch from 'picomatch';
import type { Config, Options } from 'prettier';
import { ancestors, isInside, relativePath } from '../paths';

const SCRIPTS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].flatMap((end) => [
  `.prettierrc.${end}`,
  `prettier.config.${end}`,
]);
const DATA = ['', '.json', '.yaml', '.yml', '.json5', '.toml'].map((end) => `.prettierrc${end}`);

const manifestConfig = (file: string): unknown => {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8')).prettier;
  } catch {
    return undefined;
  }
};

export function configFinder(boundary: string): (folder: string) => string | undefined {
  const found = new Map<string, string | undefined>();
  const configIn = (folder: string) => {
    if (!found.has(folder)) {
      const manifest = path.join(folder, 'package.json');
      const files = [...DATA, ...SCRIPTS].map((name) => path.join(folder, name));
      found.set(folder, fs.existsSync(manifest) && manifestConfig(manifest) ? manifest : files.find(fs.existsSync));
    }
    return found.get(folder);
  };
  return (folder) =>
    ancestors(folder)
      .filter((above) => isInside(boundary, above))
      .map(configIn)
      .find(Boolean);
}

/** Throws when the options can only be had by running something. Prettier's plugins are code too, and are left out. */
export async function readOptions(config: string, file: string): Promise<Options> {
  const text = fs.readFileSync(config, 'utf8');
  const name = path.basename(config);
  if (SCRIPTS.includes(name)) return { ...withOverrides(exportedValue(text), config, file), plugins: [] };

  // In place of its options, a data file may hold the name of a module to load.
  const statements = text.replace(/^\s*(#|\/\/).*/gm, '').trim();
  const holdsOptions =
    name === 'package.json'
      ? typeof manifestConfig(config) === 'object'
      : /^$|^[{[]|^(---\s+)?"?[\w$]+"?\s*(:\s|=)/.test(statements);
  if (!holdsOptions) throw new Error('it names a shared configuration');
  const prettier = await import('prettier');
  return { ...(await prettier.resolveConfig(file, { config, editorconfig: true, useCache: true })), plugins: [] };
}

function withOverrides({ overrides = [], ...options }: Config, config: string, file: string): Options {
  const relative = relativePath(path.dirname(config), file);
  const matches = (globs: string | string[] = []) =>
    [globs].flat().some((glob) => picomatch.isMatch(relative, glob, { dot: true, basename: !glob.includes('/') }));
  const applying = overrides.filter(({ files, excludeFiles }) => matches(files) && !matches(excludeFiles));
  return Object.assign(options, ...applying.map((override) => override.options));
}

function exportedValue(source: string): Config {
  const { program } = parse(source, { sourceType: 'unambiguous', plugins: ['typescript'] });
  const exported = program.body.flatMap((node): Node[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
    const isAssignment = node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression';
    return isAssignment ? [(node.expression as Extract<Node, { type: 'AssignmentExpression' }>).right] : [];
  });
  return evaluate(exported.length === 1 ? exported[0] : undefined, program) as Config;
}

function evaluate(node: Node | null | undefined, program: Program): unknown {
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return evaluate(node.expression, program);
    case 'ArrayExpression':
      return node.elements.map((element) => evaluate(element, program));
    case 'Identifier': {
      const variables = program.body.flatMap((item) => (item.type === 'VariableDeclaration' ? item.declarations : []));
      return evaluate(variables.find(({ id }) => id.type === 'Identifier' && id.name === node.name)?.init, program);
    }
    case 'ObjectExpression':
      return Object.assign(
        {},
        ...node.properties.map((property) => {
          if (property.type !== 'ObjectProperty')
            return evaluate(property.type === 'SpreadElement' ? property.argument : undefined, program);
          const key =
            property.key.type === 'Identifier' && !property.computed
              ? property.key.name
              : evaluate(property.key, program);
          return key === 'plugins' ? {} : { [key as string]: evaluate(property.value, program) };
        }),
      );
    default:
      throw new Error('it is not a plain object');
  }
}

// The ways in which webpack loads a whole folder become globs.
//   require.context('./modules', false, /\.js$/)   →   requireContext('./modules', import.meta.glob('./modules/*.js', { eager: true }))
//   import(`@/views/${name}`)                      →   requireContext('../views', import.meta.glob('../views/**/*.vue'))(`./${name}`)()
import { posix } from 'node:path';
import type * as t from '@babel/types';
import { expr, str } from '../shared/ast/build';
import { replace } from '../shared/ast/edit';
import { isMember, isName, keyName, stringValue } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import type { Unit } from '../shared/unit';
import { spelledPath } from '../survey/resolve';

const CODE = /\.(vue|[cm]?[jt]sx?)$/;
const STYLES = /\.(css|s[ac]ss|less|styl)$/;

interface Folder {
  /** The way there from the file. */
  relative: string;
  /** Its files as webpack names them, such as `./auth/index.js`. */
  keys: string[];
}

function folderOf({ survey, origin }: Unit, request: string): Folder | undefined {
  const own = origin.file.path;
  const found = spelledPath(`${request.replace(/\/$/, '')}/_`, own, survey.setup);
  if (found === undefined) return undefined;
  const path = posix.dirname(found);
  const way = posix.relative(posix.dirname(own), path);
  const inside = survey.files.paths.filter((file) => file.startsWith(`${path}/`) && file !== own);
  return {
    relative: !way ? '.' : way.startsWith('..') ? way : `./${way}`,
    keys: inside.map((file) => `.${file.slice(path.length)}`),
  };
}

/** A pattern for each extension, so that new files are found too, less the files that are not wanted. */
function contextOf(unit: Unit, { relative, keys }: Folder, wanted: string[], isDeep: boolean, options: string[]): Node {
  const extensions = [...new Set(wanted.map((key) => posix.extname(key)))].sort();
  const unwanted = keys.filter((key) => extensions.includes(posix.extname(key)) && !wanted.includes(key));
  const patterns = [
    ...extensions.map((extension) => `${relative}/${isDeep ? '**/' : ''}*${extension}`),
    ...unwanted.map((key) => `!${relative}${key.slice(1)}`),
  ].map(str);
  const settings = options.length ? [expr`{ ${options.join(', ')} }`] : [];
  const glob = expr`import.meta.glob${unit.typescript ? '<any>' : ''}(${[patterns.length > 1 ? expr`[${patterns}]` : patterns[0], ...settings]})`;
  return expr`${unit.runtime('requireContext')}(${str(relative)}, ${glob})`;
}

function convertContext(unit: Unit, call: t.CallExpression): void {
  const [request, deep, filter, mode] = call.arguments;
  const folder = stringValue(request) === undefined ? undefined : folderOf(unit, stringValue(request)!);
  if (!folder || mode || (deep && deep.type !== 'BooleanLiteral') || (filter && filter.type !== 'RegExpLiteral'))
    return;
  const isDeep = deep?.value ?? true;
  const keys = folder.keys.filter((key) => isDeep || key.lastIndexOf('/') === 1);
  const wanted = keys.filter((key) => !filter || key.search(new RegExp(filter.pattern, filter.flags)) >= 0);
  // `require` gives an asset's URL or a file's JSON, and not a module.
  const values = wanted.filter((key) => !CODE.test(key) && !STYLES.test(key));
  if (!wanted.length || (values.length && values.length < wanted.length)) return;
  // These are loaded for the sake of a loader that builds a sprite, which Vite does not have.
  if (values.some((key) => key.endsWith('.svg')) && 'svg-sprite-loader' in unit.survey.setup.dependencies) return;
  const options = ['eager: true', ...(values.length ? ["import: 'default'"] : [])];
  replace(call, contextOf(unit, { ...folder, keys }, wanted, isDeep, options));
}

/** The fixed texts and the computed values of a path, in turn. */
function partsOf(path: Node): (string | Node)[] {
  if (path.type === 'BinaryExpression' && path.operator === '+') return [path.left, path.right].flatMap(partsOf);
  if (path.type !== 'TemplateLiteral') return [stringValue(path) ?? path];
  return path.quasis.flatMap(({ value }, index) => [value.cooked ?? '', path.expressions[index]]).filter(Boolean);
}

/** Unlike Vite, webpack lets a computed part name further folders, and the extension be left out. */
function convertComputedImport(unit: Unit, call: t.CallExpression): void {
  const [first, ...rest] = partsOf(call.arguments[0]);
  if (typeof first !== 'string' || !first.includes('/') || rest.every((part) => typeof part === 'string')) return;
  const cut = first.lastIndexOf('/');
  const folder = folderOf(unit, first.slice(0, cut));
  const last = rest.at(-1);
  const extension = typeof last === 'string' ? posix.extname(`_${last}`) : '';
  const isWanted = (key: string): boolean =>
    extension ? key.endsWith(extension) : /(?<!\.d)\.(vue|js|ts|json)$/.test(key);
  const wanted = folder?.keys.filter(isWanted);
  if (!wanted?.length) return;
  const request = rest.reduce<Node>(
    (start, part) => expr`${start} + ${typeof part === 'string' ? str(part) : part}`,
    str(`.${first.slice(cut)}`),
  );
  replace(call, expr`${contextOf(unit, folder!, wanted, true, [])}(${request})()`);
}

export function convertContexts(unit: Unit): void {
  for (const call of unit.find('CallExpression')) {
    const { callee } = call;
    if (callee.type === 'Import') convertComputedImport(unit, call);
    else if (isMember(callee) && isName(callee.object, 'require') && keyName(callee) === 'context')
      convertContext(unit, call);
  }
}

// The pages from which vue-router's build plugin makes routes, as a tree.
//   users/[id].vue   →   { path: '/users', children: [{ path: ':id', name: '/users/[id]', file }] }
import { isCall, isName, keyName } from '../shared/ast/match';
import { originalText, some, walk, type Node } from '../shared/ast/nodes';
import { isReference } from '../shared/ast/scope';
import { SETUP_MARK } from '../shared/component';
import { isPartial } from '../bridge/staying';
import type { Survey } from '../survey';
import { question } from '../survey/questions';

export interface Page {
  path: string;
  /** A folder without a page of its name has neither a name nor a file. */
  name?: string;
  file?: string;
  /** The text of each entry given to `definePage`, by key. */
  given: Record<string, string>;
  children: Page[];
}

/** Named views, `_parent` files, parsers and escapes. */
const BEYOND_READING = /@|\/_parent\.|\[[^\]]*[=+]/;

function pathOf(segment: string): string {
  const parameter = (_: string, optional: string, rest: string, name: string, repeats: string): string =>
    `:${name}${rest ? '(.*)' : ''}${optional ? (repeats ? '*' : '?') : repeats}`;
  return segment
    .split(/\.(?![^[]*\])/)
    .filter((part) => !/^(index|\(.*\))$/.test(part))
    .map((part) => part.replace(/\[(\[?)(\.\.\.)?(\w+)\]\]?(\+?)/g, parameter))
    .join('/');
}

/** Nothing if the options could mean something else in another file. */
function definedIn(file: string, survey: Survey): Page['given'] | undefined {
  const source = survey.read(file)!;
  if (/^<route\b/m.test(source)) return undefined;
  const program = source.includes('definePage') ? survey.module(file) : undefined;
  let options: Node | undefined;
  if (program)
    walk(program, (node) => {
      if (isCall(node) && isName(node.callee, 'definePage')) options = node.arguments[0];
    });
  if (!options) return {};
  if (options.type !== 'ObjectExpression' || !options.properties.every(keyName) || some(options, isReference))
    return undefined;
  return Object.fromEntries(options.properties.map((entry) => [keyName(entry), originalText(entry)]));
}

/** Nothing unless every page can be written into a table. */
export const pagesOf = question('pages', (survey): Page[] | undefined => {
  const folder = survey.setup.pagesFolder;
  if (folder === undefined || isPartial(survey)) return undefined;
  const isPage = (path: string): boolean =>
    path.endsWith('.vue') || (/\.[jt]sx$/.test(path) && survey.read(path)!.includes(SETUP_MARK));
  const top: Page[] = [];
  const known = new Map<string, Page>();
  for (const file of survey.files.paths.filter((path) => path.startsWith(`${folder}/`) && isPage(path))) {
    const given = definedIn(file, survey);
    if (!given || BEYOND_READING.test(file.slice(folder.length))) return undefined;
    const segments = file
      .slice(folder.length + 1)
      .replace(/(\.component)?\.\w+$/, '')
      .split('/');
    let [siblings, name] = [top, ''];
    for (const segment of segments) {
      name += `/${segment}`;
      if (!known.has(name)) {
        known.set(name, { path: (siblings === top ? '/' : '') + pathOf(segment), given: {}, children: [] });
        siblings.push(known.get(name)!);
      }
      siblings = known.get(name)!.children;
    }
    Object.assign(known.get(name)!, { name: name.replace(/\/index(?=\/|$)/g, '/'), file, given });
  }
  return top;
});

// The routes that a build plugin made from the files of a folder are written out, where they were imported.
//   import { routes } from 'vue-router/auto-routes'   →   const routes = [{ path: '/', name: '/', component: () => import('./pages/index') }]
import type * as t from '@babel/types';
import { newSpecifier } from '../script/import-paths';
import { expr, statement, str } from '../shared/ast/build';
import { insertAfter, remove, replace, withBlankLine } from '../shared/ast/edit';
import { isCallee } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { bindingOf } from '../shared/ast/scope';
import { ensureImport, importOf, importsOf, specifierName } from '../shared/imports';
import { specifierFor } from '../shared/project-imports';
import type { Unit } from '../shared/unit';
import { ROUTER } from './imports';
import { pagesOf, type Page } from './pages';

function tableOf(unit: Unit, pages: Page[], indent: string): string {
  const { quote, indent: step } = unit.style;
  const quoted = (text: string): string => quote + text.replace(/['"\\]/g, '\\$&') + quote;
  const [outer, inner] = [indent + step, indent + step + step];
  const records = pages.map(({ path, name, file, given, children }) => {
    const written = file && specifierFor(unit, file);
    const specifier = written && (newSpecifier(written, unit.origin.file.path, unit.survey) ?? written);
    const entries = Object.values({
      path: `path: ${quoted(path)}`,
      name: name && `name: ${quoted(name)}`,
      component: specifier && `component: () => import(${quoted(specifier.replace(/\.[jt]sx$/, ''))})`,
      ...given,
      children: children.length > 0 && `children: ${tableOf(unit, children, inner)}`,
    }).filter(Boolean);
    const line = `{ ${entries.join(', ')} }`;
    return line.includes('\n') ? `{\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${outer}}` : line;
  });
  return `[\n${records.map((record) => `${outer}${record},\n`).join('')}${indent}]`;
}

/** Takes away a call that stands alone, with an `if` that holds nothing else. */
function removeCall(callee: Node): void {
  let whole = callee.parent!.parent!;
  if (!isCallee(callee) || whole.type !== 'ExpressionStatement') return;
  const block = whole.parent!.type === 'BlockStatement' && whole.parent!.body.length === 1 ? whole.parent! : whole;
  if (block.parent!.type === 'IfStatement' && !block.parent!.alternate) whole = block.parent!;
  remove(whole);
}

function writeTable(unit: Unit, declaration: t.ImportDeclaration, pages: Page[]): void {
  for (const specifier of [...declaration.specifiers]) {
    const name = specifierName(specifier);
    if (name === 'handleHotUpdate') unit.referencesTo(bindingOf(specifier.local)!).forEach(removeCall);
    else if (name === 'routes') {
      const type = unit.typescript ? `: ${ensureImport(unit, ROUTER, 'RouteRecordRaw', { type: true })}[]` : '';
      const table = statement`const ${specifier.local.name}${type} = ${expr`${tableOf(unit, pages, '')}`}`;
      insertAfter(importsOf(unit.program).at(-1)!, withBlankLine(table));
    } else continue;
    remove(specifier);
  }
  if (!declaration.specifiers.length) remove(declaration);
}

export function writeFileRoutes(unit: Unit): void {
  const pages = unit.survey.setup.pagesFolder === undefined ? undefined : pagesOf(unit.survey);
  if (!pages) return;
  unit.named('definePage').forEach(removeCall);
  for (const declaration of importsOf(unit.program)) {
    const from = declaration.source.value;
    if (from === 'vue-router/auto-routes') writeTable(unit, declaration, pages);
    else if (from === 'vue-router/auto' && !unit.mayHave('createRouter'))
      replace(declaration.source, str('vue-router'));
    else if (declaration.specifiers.length === 1 && specifierName(declaration.specifiers[0]) === 'definePage')
      remove(declaration);
  }
  // The name only chose the type of the params.
  for (const use of unit.named('useRoute'))
    if (isCallee(use) && importOf(use)?.from === 'vue-router')
      (use.parent as t.CallExpression).arguments.forEach(remove);
}

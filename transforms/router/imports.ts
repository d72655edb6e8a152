// Points what named vue-router at the runtime's router.
import type * as t from '@babel/types';
import { keepsVueRouter } from '../bridge/staying';
import { str } from '../shared/ast/build';
import { clone, insertAfter, remove, replace } from '../shared/ast/edit';
import { isCall, keyName } from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { RUNTIME, specifierName } from '../shared/imports';
import type { Unit } from '../shared/unit';

export const ROUTER = `${RUNTIME}/router`;

/** While some components are still Vue's, so is the router, and migrated ones use it through the bridge. */
export const routerSource = ({ survey }: Unit): string => (keepsVueRouter(survey) ? 'vue-router' : ROUTER);

/** The matcher, internals, and the types behind typed routes. */
export const MISSING_EXPORT =
  /^(createRouterMatcher|RouterMatcher|MatcherLocation.*|_(?!RouteRecordBase$).*|.*Typed(List)?|RouteMap(Generic)?|TypesConfig|ParamValue.*|RouteRecordInfo.*|RouteLocationAsString|ErrorTypes|NavigationRedirectError)$/;

const OTHER_ENTRY = /^(vue-router\/(?!vite)|unplugin-vue-router\/(?!vite)|~pages$|virtual:generated-(pages|layouts)$)/;

function namesModule({ parent }: t.StringLiteral): boolean {
  if (isCall(parent))
    return parent.callee.type === 'Import' || /^(mock|doMock|importActual)$/.test(keyName(parent.callee) ?? '');
  return /^(Import(Declaration|Expression)|Export(Named|All)Declaration|TS(ModuleDeclaration|ImportType))$/.test(
    parent!.type,
  );
}

const exportedName = (specifier: Node): string =>
  specifier.type === 'ExportSpecifier' ? specifier.local.name : specifierName(specifier);

/** Reports the names that the runtime lacks and leaves them with vue-router. Says whether any others are left. */
function splitOffMissing(unit: Unit, declaration: Node): boolean {
  if (declaration.type !== 'ImportDeclaration' && declaration.type !== 'ExportNamedDeclaration') return true;
  const specifiers: Node[] = declaration.specifiers;
  const missing = specifiers.filter((specifier) => MISSING_EXPORT.test(exportedName(specifier)));
  if (missing.length === 0) return true;
  const message = `The migrated router has no ${missing.map(exportedName).join(', ')}.`;
  if (missing.length === specifiers.length) {
    unit.report('router-export', message, declaration);
    return false;
  }
  const rest = clone(declaration);
  rest.specifiers = (rest.specifiers as Node[]).filter((specifier) =>
    MISSING_EXPORT.test(exportedName(specifier)),
  ) as never;
  rest.trivia = undefined;
  missing.forEach(remove);
  insertAfter(declaration, rest);
  unit.report('router-export', message, rest);
  return true;
}

/** The entry hands vue-router's own keys to the bridge, for the libraries that import them. */
const isForBridge = ({ input }: Unit, declaration: Node): boolean =>
  declaration.type === 'ImportDeclaration' &&
  declaration.specifiers.every((specifier) => /^route(r|Location)Key$/.test(specifierName(specifier))) &&
  /\.use\(\s*vueCompo(nents|sables)\w*,/.test(input.source);

export function redirectImports(unit: Unit): void {
  const sources = unit.find('StringLiteral', ({ value }) => /router|pages|layouts/.test(value)).filter(namesModule);
  for (const source of sources) {
    if (source.value === 'vue-router') {
      if (isForBridge(unit, source.parent!)) continue;
      if (splitOffMissing(unit, source.parent!)) replace(source, str(ROUTER));
    } else if (OTHER_ENTRY.test(source.value)) {
      unit.report('router-entry-point', `The migrated router has no counterpart of "${source.value}".`, source);
    }
  }
  for (const macro of unit.freeReferences('definePage')) {
    unit.report('router-entry-point', 'Move the options of definePage into the route table.', macro);
  }
}

// `$route` and `$router`, which templates and the Options API had without asking.
import type * as t from '@babel/types';
import { expr, id, statement } from '../shared/ast/build';
import { replace, set, withBlankLine } from '../shared/ast/edit';
import { isCall, isFunction, memberOn } from '../shared/ast/match';
import { closest, type Node } from '../shared/ast/nodes';
import { bindingsOf, lookup } from '../shared/ast/scope';
import { addAtStart, componentAround, statementIn } from '../shared/component';
import { ensureImport, importOf } from '../shared/imports';
import type { Unit } from '../shared/unit';
import { routerSource } from './imports';

const HOOKS = { route: 'useRoute', router: 'useRouter' };

/** The body of the component around a use, or else of the outermost function, which is a composable. */
function setupAround(use: Node): t.BlockStatement | undefined {
  let outermost: t.Function | undefined;
  for (let fn = closest(use, isFunction); fn; fn = closest(fn, isFunction)) outermost = fn;
  const body = componentAround(use)?.body ?? outermost?.body;
  return body?.type === 'BlockStatement' ? body : undefined;
}

/** A variable that holds the route or the router, and that can be read at a place. */
function variableFor(unit: Unit, what: keyof typeof HOOKS, body: t.BlockStatement, use: Node): string {
  const positionOf = (node: Node): number => body.body.indexOf(statementIn(body, node));
  const known = bindingsOf(body).find(({ name, kind, declaration, id: declared }) => {
    const init =
      declaration.type === 'VariableDeclarator' && declaration.id === declared ? declaration.init : undefined;
    const hook = isCall(init) ? importOf(init.callee) : undefined;
    if (kind !== 'const' || hook?.from !== routerSource(unit) || hook.name !== HOOKS[what]) return false;
    return lookup(name, use)?.id === declared && positionOf(declared) < positionOf(use);
  });
  if (known) return known.name;

  const name = unit.freshName(what, what === 'route' ? 'currentRoute' : 'appRouter');
  const declaration = statement`const ${name} = ${ensureImport(unit, routerSource(unit), HOOKS[what])}()`;
  const component = componentAround(use);
  if (component) addAtStart(component, declaration);
  else set(body, 'body', [declaration, ...body.body]);
  const next = body.body[body.body.indexOf(declaration) + 1];
  if (next?.type === 'ReturnStatement') withBlankLine(next);
  return name;
}

export function bindGlobals(unit: Unit): void {
  for (const use of [...unit.freeReferences('$router'), ...unit.freeReferences('$route')]) {
    const body = setupAround(use);
    if (!body) continue;
    // `$route` as a whole is a new object after each navigation, which watchers and props rely on.
    if (use.name === '$route' && memberOn(use)) replace(use, id(variableFor(unit, 'route', body, use)));
    else {
      const router = variableFor(unit, 'router', body, use);
      replace(use, use.name === '$router' ? id(router) : expr`${router}.currentRoute.value`);
    }
  }
}

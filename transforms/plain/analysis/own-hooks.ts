// The project's hooks that hold React's own state.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import type { Node } from '../../shared/ast/nodes';
import { lookup, type Binding } from '../../shared/ast/scope';
import { importOf, importsOf, RUNTIME, specifierName } from '../../shared/imports';
import type { Context } from './context';
import { isComponentFile } from './project';
import { functionOf } from './subject';

export const HOOK_STATE_TRANSFORM = 'plain-hook-state';

/** The function that a module exports under a name, if it is named as a hook is. */
export function exportedHook(program: t.Program, name: string): Binding | undefined {
  const exported = program.body.find((item) => item.type === 'ExportDefaultDeclaration')?.declaration;
  const local = name === 'default' ? exported?.type === 'FunctionDeclaration' && exported.id?.name : name;
  const binding = local && /^use[A-Z]/.test(local) ? lookup(local, program) : undefined;
  return functionOf(binding) && binding;
}

/** The module and the export that a call of one of the project's hooks reaches. */
export function hookCalledBy(
  context: Context,
  call: Node | null | undefined,
): { path: string; name: string } | undefined {
  const callee =
    is.isCall(call) && call.callee.type === 'Identifier' && /^use[A-Z]/.test(call.callee.name) && call.callee;
  const imported = callee ? importOf(callee) : undefined;
  const path = imported && context.survey.resolve(imported.from, context.pathOf(call!));
  return path && !isComponentFile(path) ? { path, name: imported.name } : undefined;
}

/** The function behind such a call as this run leaves it, if nothing reactive is left in its module. */
export function plainHookCalledBy(context: Context, call: Node | null | undefined): t.Function | undefined {
  const hook =
    context.seesCallers && call?.parent?.type !== 'ArrowFunctionExpression' ? hookCalledBy(context, call) : undefined;
  const program = hook && context.runtimeForm(hook.path);
  const imports = program ? importsOf(program) : [];
  const isPlain =
    imports.some(
      ({ source, specifiers }) => source.value === 'react' && specifiers.some((one) => /^use/.test(specifierName(one))),
    ) && !imports.some(({ source }) => source.value.startsWith(RUNTIME));
  return isPlain ? functionOf(exportedHook(program!, hook!.name)) : undefined;
}

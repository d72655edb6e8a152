// Which statements of <script setup> belong to the module, and not to each instance.
import type * as t from '@babel/types';
import { withoutCasts } from '../shared/ast/match';
import { some, type Node } from '../shared/ast/nodes';
import { parseModule } from '../shared/parse';
import { bindingOf, bindingsOf, lookup, referencesIn } from '../shared/ast/scope';
import { statementIn } from '../shared/component';
import type { ScriptBlock } from './script-block';

const isType = ({ type }: Node): boolean => /^TS(Interface|TypeAlias|Enum|Module)Declaration$/.test(type);

const mustHoist = (item: Node): boolean =>
  /^(Import|Export)/.test(item.type) || ('declare' in item && Boolean(item.declare));

/** Data that nobody can change, so that instances may share it. */
function isFrozenData(item: Node): boolean {
  if (item.type !== 'VariableDeclaration' || item.kind !== 'const') return false;
  return item.declarations.every(({ init }) => {
    const isAsConst =
      init?.type === 'TSAsExpression' && /\bconst$/.test(init.was!.from.text.slice(init.start!, init.end!));
    if (!init || !(isAsConst || withoutCasts(init).type.endsWith('Literal'))) return false;
    return !some(withoutCasts(init), ({ type }) => /Call|New|Function|Member|Spread/.test(type));
  });
}

/** Types go to the module, where the props' type can name them, unless they depend on an instance's variables. */
export function hoistedStatements({ program }: ScriptBlock): Set<Node> {
  const needsOf = (item: Node): Node[] =>
    referencesIn(item).flatMap((name) => {
      const binding = bindingOf(name);
      return binding?.scope === program ? [statementIn(program, binding.id)] : [];
    });
  const hoisted = new Set<Node>(program.body.filter(mustHoist));
  for (const item of program.body) {
    if (!isType(item) && item.type !== 'ExportNamedDeclaration') continue;
    const needed = new Set<Node>([item]);
    for (const current of needed)
      if (current.type !== 'ImportDeclaration') needsOf(current).forEach((need) => needed.add(need));
    if ([...needed].every((need) => mustHoist(need) || isType(need) || isFrozenData(need)))
      needed.forEach((need) => hoisted.add(need));
  }
  return hoisted;
}

/** A hoisted type that names one of the component's type parameters takes it as its own. */
export function passGenerics(block: ScriptBlock, hoisted: Set<Node>, generic: string): void {
  const text = `type A<${generic}> = 0`;
  const alias = parseModule(text, { typescript: true, jsx: false }).program.body[0] as t.TSTypeAliasDeclaration;
  const names = alias.typeParameters!.params.map(({ name }) => name);
  const declared = text
    .slice(alias.typeParameters!.start! + 1, alias.typeParameters!.params.at(-1)!.end!)
    .replace(/\bconst\s+|\/\/.*/g, '')
    .trim()
    .replace(/\s+/g, ' ');
  const types = [...hoisted]
    .map((item) => (item.type === 'ExportNamedDeclaration' ? item.declaration : item))
    .filter((item) => item?.type === 'TSInterfaceDeclaration' || item?.type === 'TSTypeAliasDeclaration');
  const dependent = new Set<Node>();
  for (let size = -1; size < dependent.size;) {
    size = dependent.size;
    for (const type of types) {
      const isDependent = referencesIn(type).some((use) =>
        bindingOf(use) ? dependent.has(bindingOf(use)!.declaration) : names.includes(use.name),
      );
      if (isDependent && !type.typeParameters) dependent.add(type);
    }
  }
  for (const { id } of dependent as Set<t.TSInterfaceDeclaration>) block.edit(id.end!, id.end!, `<${declared}>`);
  for (const use of referencesIn(block.program)) {
    if (dependent.has(bindingOf(use)?.declaration as Node)) block.edit(use.end!, use.end!, `<${names.join(', ')}>`);
  }
}

/** Both blocks may import the same name, but one module may not. */
export function dropRepeatedImports(setup: ScriptBlock, script: ScriptBlock): void {
  for (const { name, declaration, kind } of bindingsOf(setup.program)) {
    if (kind !== 'import' || lookup(name, script.program)?.kind !== 'import') continue;
    const whole = declaration.parent as t.ImportDeclaration;
    if (whole.specifiers.every(({ local }) => lookup(local.name, script.program)))
      setup.edit(whole.start!, whole.end!, '');
    else
      setup.edit(
        declaration.start!,
        declaration.end! + /^(\s*,)?\s*/.exec(setup.text.slice(declaration.end!))![0].length,
        '',
      );
  }
}

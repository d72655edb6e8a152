// Follows a name through imports and re-exports to what declares it.
import type * as t from '@babel/types';
import type { Survey } from '../../survey';
import { keyName } from '../ast/match';
import type { Node } from '../ast/nodes';
import { bindingOf, lookup, programOf, type Binding } from '../ast/scope';
import { importOf, importOfBinding, isVueSource, type ImportedName } from '../imports';

/** A binding of the project, the expression of a default export, or an export that is not followed, as a `.vue` file's `component`. */
export type Declared = { binding: Binding } | { value: Node } | { external: ImportedName; component?: string };

type Space = 'values' | 'types';
const MAX_HOPS = 12;

const exportedName = ({
  exported,
}: t.ExportSpecifier | t.ExportNamespaceSpecifier | t.ExportDefaultSpecifier): string =>
  exported.type === 'Identifier' ? exported.name : exported.value;

export function follow(binding: Binding, space: Space, survey: Survey, hops = 0): Declared {
  const imported = importOfBinding(binding);
  return imported ? (exportOf(imported, binding.scope, space, survey, hops) ?? { external: imported }) : { binding };
}

/** Only types are followed into packages: what their code does is for the tables of known functions to say. */
function exportOf(
  imported: ImportedName,
  from: Node | undefined,
  space: Space,
  survey: Survey,
  hops: number,
): Declared | undefined {
  const { name } = imported;
  if (hops > MAX_HOPS || name === '*' || isVueSource(imported.from)) return undefined;
  const fromPath = (from && programOf(from).sourceFile) ?? '';
  const path =
    space === 'types' ? survey.resolveTypes(imported.from, fromPath) : survey.resolve(imported.from, fromPath);
  if (!path) return undefined;
  if (name === 'default' && path.endsWith('.vue')) return { external: imported, component: path };
  const program = survey.module(path);
  if (!program) return undefined;

  const local = (text: string): Declared | undefined => {
    const binding = lookup(text, program, space);
    return binding && follow(binding, space, survey, hops + 1);
  };
  const onward = (source: t.StringLiteral, text: string): Declared | undefined =>
    exportOf({ from: source.value, name: text }, program, space, survey, hops + 1);

  for (const item of program.body) {
    if (item.type === 'ExportDefaultDeclaration' && name === 'default') {
      return item.declaration.type === 'Identifier' ? local(item.declaration.name) : { value: item.declaration };
    }
    if (item.type !== 'ExportNamedDeclaration') continue;
    const specifier = item.specifiers.find((candidate) => exportedName(candidate) === name);
    if (specifier?.type !== 'ExportSpecifier') continue;
    if (!item.source) return local(specifier.local.name);
    return (
      onward(item.source, specifier.local.name) ?? { external: { from: item.source.value, name: specifier.local.name } }
    );
  }
  const own = lookup(name, program, space);
  if (own && own.kind !== 'import') return { binding: own };
  for (const item of program.body) {
    const found = item.type === 'ExportAllDeclaration' && name !== 'default' ? onward(item.source, name) : undefined;
    if (found) return found;
  }
  return undefined;
}

/** What a name, or `Namespace.name`, is declared as. */
export function declarationOf(name: Node, space: Space, survey: Survey): Declared | undefined {
  if (name.type === 'Identifier') {
    const binding = space === 'types' ? lookup(name.name, name, space) : bindingOf(name);
    if (binding) return follow(binding, space, survey);
    const automatic = importOf(name);
    return automatic && (exportOf(automatic, undefined, space, survey, 0) ?? { external: automatic });
  }
  const [owner, member] =
    name.type === 'TSQualifiedName'
      ? [name.left, name.right.name]
      : [(name as t.MemberExpression).object, keyName(name)];
  const namespace = owner?.type === 'Identifier' ? importOfBinding(lookup(owner.name, owner)) : undefined;
  if (namespace?.name !== '*' || !member) return undefined;
  const imported = { from: namespace.from, name: member };
  return exportOf(imported, name, space, survey, 0) ?? { external: imported };
}

export function typeDeclarationOf(name: Node, survey: Survey): Node | undefined {
  const declared = declarationOf(name, 'types', survey);
  if (!declared) return name.type === 'Identifier' ? survey.globalType(name.name) : undefined;
  return 'binding' in declared ? declared.binding.declaration : 'value' in declared ? declared.value : undefined;
}

// A named type that only a macro used has become members of the props, and would now be reported as unused.
import type { Node } from '../shared/ast/nodes';
import { programOf } from '../shared/ast/scope';
import { typeDeclarationOf } from '../shared/shapes/declarations';
import type { Unit } from '../shared/unit';

/** The declaration behind a macro's type argument, if this file neither exports it nor names it elsewhere. */
export function privateTypeOf(unit: Unit, type: Node | undefined): Node | undefined {
  const name = type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' ? type.typeName : undefined;
  const declaration = name && unit.named(name.name).length === 2 ? typeDeclarationOf(name, unit.survey) : undefined;
  const isWrittenOut =
    declaration?.type === 'TSInterfaceDeclaration'
      ? !declaration.extends?.length
      : declaration?.type === 'TSTypeAliasDeclaration' && declaration.typeAnnotation.type === 'TSTypeLiteral';
  const isOwn = isWrittenOut && programOf(declaration!) === unit.program;
  return isOwn && declaration!.parent!.type !== 'ExportNamedDeclaration' ? declaration : undefined;
}

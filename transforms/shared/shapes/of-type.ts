// The shape that a TypeScript type promises.
import type { Survey } from '../../survey';
import { annotationOf, stringValue, typeArgumentsOf } from '../ast/match';
import type { Node } from '../ast/nodes';
import { vueName } from '../imports';
import { typeDeclarationOf } from './declarations';
import { membersOfType, referencedName } from './members';
import * as s from './shape';
import { Kind, type Shape } from './shape';

const KEYWORDS: Partial<Record<Node['type'], Shape>> = {
  TSStringKeyword: s.STRING,
  TSTemplateLiteralType: s.STRING,
  StringLiteral: s.STRING,
  TemplateLiteral: s.STRING,
  TSNumberKeyword: s.NUMBER,
  NumericLiteral: s.NUMBER,
  UnaryExpression: s.NUMBER,
  TSBooleanKeyword: s.BOOLEAN,
  BooleanLiteral: s.BOOLEAN,
  TSNullKeyword: { kinds: Kind.null },
  TSUndefinedKeyword: s.UNDEFINED,
  TSVoidKeyword: s.UNDEFINED,
  TSMappedType: s.OBJECT,
};
const REF_TYPE = /^(Shallow|Computed|WritableComputed|Model|Template)?Ref$/;
const GLOBAL_OBJECT = /^(Date|RegExp|Error|Promise|File|Blob|URL|(Weak|Readonly)?(Map|Set)|\w*(Element|Event))$/;
const MAX_DEPTH = 12;

export function shapeOfType(type: Node | undefined, survey: Survey, depth = 0): Shape {
  if (!type || depth > MAX_DEPTH) return s.UNKNOWN;
  const of = (inner: Node | undefined): Shape => shapeOfType(inner, survey, depth + 1);
  const later = (inner: Node | undefined) => (): Shape => shapeOfType(inner, survey);
  switch (type.type) {
    case 'TSLiteralType':
      return { ...of(type.literal), isNarrow: true };
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return of(type.typeAnnotation);
    case 'TSTypeOperator':
      return type.operator === 'keyof' ? { kinds: Kind.string | Kind.number } : of(type.typeAnnotation);
    case 'TSUnionType':
      return s.union(type.types.map(of));
    case 'TSArrayType':
      return s.arrayOf(later(type.elementType));
    case 'TSTupleType':
      return { kinds: Kind.array };
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return { kinds: Kind.function, result: later(annotationOf(type)) };
    case 'TSEnumDeclaration':
      return { kinds: Kind.string | Kind.number, isNarrow: true };
    case 'ClassDeclaration':
      return s.OBJECT;
    case 'TSTypeParameter':
      return of(type.constraint ?? undefined);
    case 'TSIndexedAccessType': {
      const name = stringValue(type.indexType);
      if (name !== undefined) return s.memberOf(of(type.objectType), name);
      return type.indexType.type === 'TSNumberKeyword' ? s.itemOf(of(type.objectType)) : s.UNKNOWN;
    }
    case 'TSTypeLiteral':
    case 'TSInterfaceDeclaration':
    case 'TSIntersectionType':
      return ofMembers(type, survey);
  }
  const name = referencedName(type);
  if (!name) return KEYWORDS[type.type] ?? s.UNKNOWN;
  const [first, second] = typeArgumentsOf(type);
  if (REF_TYPE.test(vueName(name) ?? '')) return s.refOf(later(first));
  const declaration = typeDeclarationOf(name, survey);
  if (declaration || name.type !== 'Identifier') return of(declaration);
  if (/^(Readonly)?Array$/.test(name.name)) return s.arrayOf(later(first));
  if (name.name === 'Readonly') return of(first);
  if (name.name === 'NonNullable') return s.without(of(first), s.NULLISH);
  if (name.name === 'Record') return { kinds: Kind.object, member: () => s.union([later(second)(), s.UNDEFINED]) };
  if (/^(Partial|Required|Pick|Omit)$/.test(name.name)) return ofMembers(type, survey);
  return GLOBAL_OBJECT.test(name.name) ? s.OBJECT : s.UNKNOWN;
}

function ofMembers(type: Node, survey: Survey): Shape {
  const { members, calls, complete } = membersOfType(type, survey);
  // What could not be followed might be a ref, or the `string` of a branded type.
  const isCertain =
    complete || type.type === 'TSTypeLiteral' || (type.type === 'TSInterfaceDeclaration' && !type.extends);
  return {
    kinds: !isCertain ? s.UNKNOWN.kinds : calls.length ? Kind.function : Kind.object,
    member(name) {
      const member = members.find((candidate) => candidate.name === name);
      const shape = member && shapeOfType(member.type ?? member.node, survey);
      return shape && member.optional ? s.union([shape, s.UNDEFINED]) : shape;
    },
  };
}

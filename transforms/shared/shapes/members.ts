// The members of an object type, through interfaces, aliases, imports and the usual utility types.
import type * as t from '@babel/types';
import type { Survey } from '../../survey';
import { annotationOf, keyName, stringValue, typeArgumentsOf } from '../ast/match';
import type { Node } from '../ast/nodes';
import { typeDeclarationOf } from './declarations';
import { libraryPropsType } from './library-props';

export interface TypeMember {
  name: string;
  optional: boolean;
  type?: t.TSType;
  node: Node;
}

export interface TypeMembers {
  members: TypeMember[];
  calls: (t.TSCallSignatureDeclaration | t.TSFunctionType)[];
  /** False when some part of the type could not be followed. */
  complete: boolean;
}

const MAX_DEPTH = 16;
const INCOMPLETE: TypeMembers = { members: [], calls: [], complete: false };

export const referencedName = (type: Node): Node | undefined =>
  type.type === 'TSTypeReference'
    ? type.typeName
    : type.type === 'TSExpressionWithTypeArguments'
      ? type.expression
      : undefined;

function merge(parts: TypeMembers[]): TypeMembers {
  const byName = new Map<string, TypeMember>();
  const calls = [];
  for (const part of parts) {
    for (const member of part.members) byName.set(member.name, member);
    calls.push(...part.calls);
  }
  return { members: [...byName.values()], calls, complete: parts.every(({ complete }) => complete) };
}

function ofElements(elements: t.TSTypeElement[]): TypeMembers {
  const members: TypeMember[] = [];
  for (const node of elements) {
    const name = keyName(node);
    const type = node.type === 'TSPropertySignature' ? annotationOf(node) : undefined;
    if (name !== undefined)
      members.push({ name, optional: Boolean((node as t.TSPropertySignature).optional), type, node });
  }
  const calls = elements.filter((node) => node.type === 'TSCallSignatureDeclaration');
  return { members, calls, complete: members.length + calls.length === elements.length };
}

/** The strings of a union of literals. */
export function stringsOfType(type: Node | undefined, survey: Survey, depth = 0): string[] | undefined {
  if (!type || depth > MAX_DEPTH) return undefined;
  const literal = stringValue(type);
  if (literal !== undefined) return [literal];
  if (type.type === 'TSTypeOperator' && type.operator === 'keyof') {
    const { members, complete } = membersOfType(type.typeAnnotation, survey, depth + 1);
    return complete ? members.map(({ name }) => name) : undefined;
  }
  if (type.type === 'TSUnionType') {
    const parts = type.types.map((part) => stringsOfType(part, survey, depth + 1));
    return parts.includes(undefined) ? undefined : (parts.flat() as string[]);
  }
  const alias = type.type === 'TSTypeReference' ? typeDeclarationOf(type.typeName, survey) : undefined;
  return alias?.type === 'TSTypeAliasDeclaration' ? stringsOfType(alias.typeAnnotation, survey, depth + 1) : undefined;
}

export function membersOfType(type: Node | undefined, survey: Survey, depth = 0): TypeMembers {
  if (!type || depth > MAX_DEPTH) return INCOMPLETE;
  const of = (inner: Node | undefined): TypeMembers => membersOfType(inner, survey, depth + 1);
  switch (type.type) {
    case 'TSTypeLiteral':
      return ofElements(type.members);
    case 'TSFunctionType':
      return { members: [], calls: [type], complete: true };
    case 'TSInterfaceDeclaration':
      return merge([
        ...(type.extends ?? []).map((base) => (isIgnored(base) ? ofElements([]) : of(base))),
        ofElements(type.body.body),
      ]);
    case 'TSTypeAliasDeclaration':
    case 'TSParenthesizedType':
      return of(type.typeAnnotation);
    case 'TSIntersectionType':
      return merge(type.types.map((part) => (isIgnored(part) ? ofElements([]) : of(part))));
    case 'TSUnionType': {
      const all = merge(type.types.map(of));
      return { ...all, members: all.members.map((member) => ({ ...member, optional: true })) };
    }
    case 'TSIndexedAccessType':
      return of(of(type.objectType).members.find(({ name }) => name === stringValue(type.indexType))?.type);
  }
  const name = referencedName(type);
  const declaration = name && (libraryPropsType(name) ?? typeDeclarationOf(name, survey));
  if (declaration || name?.type !== 'Identifier') return of(declaration);

  const [subject, keys] = typeArgumentsOf(type);
  const whole = of(subject);
  if (/^(Readonly|Partial|Required|NonNullable)$/.test(name.name)) {
    const optional = { Partial: true, Required: false }[name.name];
    return { ...whole, members: whole.members.map((member) => ({ ...member, optional: optional ?? member.optional })) };
  }
  const listed = /^(Pick|Omit)$/.test(name.name) ? stringsOfType(keys, survey, depth) : undefined;
  if (!listed) return INCOMPLETE;
  if (name.name === 'Omit')
    return { ...whole, members: whole.members.filter((member) => !listed.includes(member.name)) };
  const picked = listed.map(
    (key) => whole.members.find((member) => member.name === key) ?? { name: key, optional: true, node: type },
  );
  return { members: picked, calls: [], complete: true };
}

/** Vue leaves a base type marked `@vue-ignore` out of the props, so that its members fall through as attributes. */
function isIgnored({ was }: Node): boolean {
  return Boolean(was && /@vue-ignore\s*\*\/\s*$/.test(was.from.text.slice(Math.max(0, was.start - 40), was.start)));
}

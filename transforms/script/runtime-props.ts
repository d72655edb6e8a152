// Reads a runtime declaration, `{ size: { type: Number, default: 1 } }`, as a type and defaults.
import type * as t from '@babel/types';
import { expr, key, property, tsMember, tsType } from '../shared/ast/build';
import { clone, standFor } from '../shared/ast/edit';
import {
  findProperty,
  isFunction,
  isName,
  keyName,
  propertyValue,
  stringValue,
  typeArgumentsOf,
  withoutCasts,
} from '../shared/ast/match';
import type { Node } from '../shared/ast/nodes';
import { describeProp } from '../shared/declared';
import { propName } from '../shared/names';
import type { Unit } from '../shared/unit';

const TYPES: Record<string, string> = {
  String: 'string',
  Number: 'number',
  Boolean: 'boolean',
  Symbol: 'symbol',
  BigInt: 'bigint',
  Array: 'any[]',
  Object: 'Record<string, any>',
  Function: '(...args: any[]) => any',
  Promise: 'Promise<any>',
  Map: 'Map<any, any>',
  Set: 'Set<any>',
  undefined: 'any',
};

export function typeOfDeclaration(declaration: Node | null | undefined): Node {
  switch (declaration?.type) {
    case 'TSAsExpression': {
      const promised = declaration.typeAnnotation;
      const type =
        promised.type === 'TSFunctionType' ? promised.typeAnnotation?.typeAnnotation : typeArgumentsOf(promised)[0];
      return type ? clone(type) : typeOfDeclaration(declaration.expression);
    }
    case 'ObjectExpression': {
      const type = typeOfDeclaration(propertyValue(declaration, 'type'));
      const members: Node[] = type.type === 'TSUnionType' ? type.types : [type];
      const takesNull = members.some((one) => /^TS(Any|Null)Keyword$/.test(one.type));
      return propertyValue(declaration, 'default')?.type === 'NullLiteral' && !takesNull
        ? tsType`${type} | null`
        : type;
    }
    case 'ArrayExpression': {
      const types = declaration.elements.map((item) =>
        item?.type === 'NullLiteral' ? tsType`null` : typeOfDeclaration(item),
      );
      return types.length ? types.reduce((all, type) => tsType`${all} | ${type}`) : tsType`any`;
    }
    case 'Identifier':
      return tsType`${Object.hasOwn(TYPES, declaration.name) ? TYPES[declaration.name] : /^[A-Z][a-z]/.test(declaration.name) ? declaration.name : 'any'}`;
    default:
      return tsType`any`;
  }
}

export const isRequired = (declaration: Node | undefined): boolean => {
  const flag = propertyValue(declaration, 'required');
  return Boolean(flag && (withoutCasts(flag) as t.BooleanLiteral).value === true);
};

/** The members of the props' type. They take the entries' comments when the declaration itself goes. */
export function membersOf(declaration: t.ObjectExpression | t.ArrayExpression, takesComments: boolean): Node[] {
  const entries = (declaration.type === 'ObjectExpression' ? declaration.properties : declaration.elements) as Node[];
  return entries.flatMap((entry) => {
    const name = stringValue(entry) ?? keyName(entry);
    const value = entry.type === 'ObjectProperty' ? entry.value : undefined;
    if (name === undefined) return [];
    const member = tsMember`${key(propName(name))}${isRequired(value) ? '' : '?'}: ${typeOfDeclaration(value)}`;
    return [takesComments ? standFor(member, entry) : member];
  });
}

/** The defaults for `useDefaults`, or nothing if the declaration says more than types and defaults can. */
export function defaultsOf(unit: Unit, declaration: Node): t.ObjectProperty[] | undefined {
  if (declaration.type === 'ArrayExpression') return declaration.elements.every(stringValue) ? [] : undefined;
  if (declaration.type !== 'ObjectExpression') return undefined;
  const defaults: t.ObjectProperty[] = [];
  for (const entry of declaration.properties) {
    const name = keyName(entry);
    if (entry.type !== 'ObjectProperty' || name === undefined) return undefined;
    const options = withoutCasts(entry.value);
    const isSimple =
      options.type === 'ObjectExpression'
        ? options.properties.every(
            (option) => option.type === 'ObjectProperty' && /^(type|default|required)$/.test(keyName(option) ?? ''),
          )
        : options.type === 'ArrayExpression' ||
          options.type === 'NullLiteral' ||
          (options.type === 'Identifier' && /^[A-Z]/.test(options.name));
    const type = withoutCasts(propertyValue(options, 'type') ?? options);
    const { isBoolean } = describeProp(options, unit.survey);
    if (!isSimple || (isBoolean && type.type === 'ArrayExpression')) return undefined;
    const value = (findProperty(options, 'default') as t.ObjectProperty | undefined)?.value;
    if (value)
      defaults.push(
        property(propName(name), isName(type, 'Function') && isFunction(value) ? expr`() => ${value}` : value),
      );
    else if (isBoolean && !isRequired(options)) defaults.push(property(propName(name), expr`Boolean`));
  }
  return defaults;
}

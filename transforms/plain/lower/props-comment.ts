// A runtime declaration of props holds types and comments, which a JSDoc comment keeps when the declaration goes.
import type * as t from '@babel/types';
import * as is from '../../shared/ast/match';
import { originalText, type Node } from '../../shared/ast/nodes';
import type { PropEntry } from '../analysis/subject';
import type { Plan } from './plan';

const TYPES: Record<string, string> = { String: 'string', Number: 'number', Boolean: 'boolean', Object: 'object' };

function typeOf(declaration: Node | null | undefined): string {
  const type = declaration && is.withoutCasts(is.propertyValue(declaration, 'type') ?? declaration);
  if (type?.type === 'ArrayExpression') return type.elements.map(typeOf).join(' | ');
  return type?.type === 'Identifier' ? (TYPES[type.name] ?? type.name) : '*';
}

export function documentProps({ unit, component }: Plan, entries: Map<string, PropEntry>): void {
  const parts = [...entries].flatMap(([name, { nodes }]) => nodes.map((node) => ({ name, node })));
  const lists = new Set(parts.map(({ node }) => node.parent!));
  const comments = (unit.file.comments ?? []).filter((comment) =>
    [...lists].some(
      ({ was }) => was?.from.text === unit.input.source && was.start < comment.start! && comment.end! < was.end,
    ),
  );
  const lineOf = (offset: number): number => unit.input.source.slice(0, offset).split('\n').length;
  const about = new Map<string | undefined, string[]>();
  for (const { start, value } of comments) {
    const owner = parts.find(({ node }) => node.was && lineOf(node.was.end) >= lineOf(start!))?.name;
    about.set(owner, [
      ...(about.get(owner) ?? []),
      ...value
        .split('\n')
        .map((line) =>
          line
            .replace(/^\s*\*?\s*/, '')
            .trimEnd()
            .replaceAll('*/', '* /'),
        )
        .filter(Boolean),
    ]);
  }
  const lines = [...entries].flatMap(([name, { declaration }]) => {
    const [text, ...more] = about.get(name) ?? [];
    const validator = is.findProperty(declaration, 'validator');
    if (validator) more.push(`  ${originalText(validator).replace(/\s+/g, ' ').replaceAll('*/', '* /')}`);
    const isRequired = (is.propertyValue(declaration, 'required') as t.BooleanLiteral | undefined)?.value;
    if (unit.typescript || !declaration) return text ? [`@param props.${name} ${text}`, ...more] : [];
    return [
      `@param {${typeOf(declaration)}} ${isRequired ? `props.${name}` : `[props.${name}]`}${text ? ` ${text}` : ''}`,
      ...more,
    ];
  });
  const text = [
    ...(about.get(undefined) ?? []),
    // An open type: the component also takes listeners, slots and attributes, which the declaration does not list.
    ...(lines.length && !unit.typescript ? ['@param {Record<string, any>} props'] : []),
    ...lines,
  ];
  const home = component.call.parent!;
  if (text.length) home.notes = [...(home.notes ?? []), '/**', ...text.map((line) => ` * ${line}`), ' */'];
}

// JSX is printed from its parts, with the white space that each part had.
import type * as t from '@babel/types';
import type { Jsx } from '../ast/match';
import { isOneLine, type Node, type Original } from '../ast/nodes';
import type { Printer } from './printer';
import { quoted } from './style';
import { indentAt, lastIndent, shift } from './text';

export function escapeJsxText(text: string, quote: "'" | '"'): string {
  return text
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/[<>]/g, (char) => (char === '<' ? '&lt;' : '&gt;'))
    .replace(/[{}]+/g, (brace) => `{${quote}${brace}${quote}}`)
    .replace(/[^\S \t\n]/g, (space) => (space === '\u00a0' ? '&nbsp;' : `&#${space.charCodeAt(0)};`));
}

/** A JSX string has no escapes but entities, and folds its line breaks. */
export function jsxAttributeValue(value: string, quote: "'" | '"'): string {
  if (!/&#?\w+;|[^\S ]/.test(value)) {
    if (!value.includes('"')) return `"${value}"`;
    if (!value.includes("'")) return `'${value}'`;
  }
  return `{${quoted(value, quote)}}`;
}

function reindent(printer: Printer, text: string, owner: Original, indent: string): string {
  if (!text.includes('\n')) return text;
  return shift(
    printer.styled(text, owner),
    printer.styled(`\n${indentAt(owner.from.text, owner.start)}`, owner).slice(1),
    indent,
  );
}

function printChildren(printer: Printer, element: Jsx, indent: string): string {
  let text = '';
  let lineIndent = indent;
  for (const child of element.children) {
    const { was } = child;
    if (child.type !== 'JSXText') {
      const code = printer.child(child, element, 'children', lineIndent);
      text += code;
      continue;
    }
    const isOriginal = was && was.value === child.value;
    const code = isOriginal
      ? reindent(printer, was.from.text.slice(was.start, was.end), was.owner!, indent)
      : shift(escapeJsxText(child.value, printer.style.quote), '', indent);
    text += code;
    lineIndent = lastIndent(code, lineIndent);
  }
  return text;
}

function spaceBefore(attribute: Original): string {
  const tag = attribute.owner!;
  const previous = (tag.attributes as Original[])[attribute.ownerIndex! - 1] ?? tag.typeParameters ?? tag.name;
  return attribute.from.text.slice(previous.end, attribute.start);
}

function printOpening(
  printer: Printer,
  tag: t.JSXOpeningElement,
  isEmpty: boolean,
  indent: string,
  mustBreak = false,
): string {
  const { was } = tag;
  const claims = printer.saveClaims();
  let text = `<${printer.node(tag.name, indent)}${tag.typeParameters ? printer.node(tag.typeParameters, indent) : ''}`;
  const last = (was?.attributes as Original[] | undefined)?.at(-1);
  const usual = last ? reindent(printer, /\n?[ \t]*$/.exec(spaceBefore(last))![0], was!, indent) : ' ';
  // An attribute that wants a line of its own gives every attribute one.
  const ownLine =
    (mustBreak || tag.attributes.some(({ trivia }) => trivia?.ownLine)) && `\n${indent}${printer.style.indent}`;
  for (const attribute of tag.attributes) {
    const origin = attribute.standsFor ?? attribute.was;
    const isOwn = origin && origin.owner === was && !origin.isHole;
    text += ownLine || (isOwn ? reindent(printer, spaceBefore(origin), was!, indent) : usual) || ' ';
    text += printer.node(attribute, lastIndent(text, indent));
  }
  if (ownLine) return `${text}\n${indent}${isEmpty ? '/>' : '>'}`;
  if (text.includes('\n') && was && isOneLine(was) && tag.attributes.length > 1) {
    printer.restoreClaims(claims);
    return printOpening(printer, tag, isEmpty, indent, true);
  }
  const end = last ?? ((was?.typeParameters ?? was?.name) as Original | undefined);
  let tail =
    end && (tag.attributes.length || !last) ? was!.from.text.slice(end.end, was!.end - (was!.selfClosing ? 2 : 1)) : '';
  if (
    was &&
    Boolean(was.selfClosing) === isEmpty &&
    (tail || !isEmpty || (!was.from.isSnippet && Boolean(last) === tag.attributes.length > 0))
  ) {
    return text + reindent(printer, tail, was, indent) + (isEmpty ? '/>' : '>');
  }
  tail = tail.includes('\n') ? reindent(printer, tail, was!, indent) : isEmpty ? ' ' : '';
  return text + tail + (isEmpty ? '/>' : '>');
}

export function printJsx(printer: Printer, node: Node, indent: string): string | undefined {
  switch (node.type) {
    case 'JSXFragment':
      return `<>${printChildren(printer, node, indent)}</>`;
    case 'JSXElement': {
      const tag = node.openingElement;
      const hadChildren = (node.was?.children as unknown[] | undefined)?.length;
      const isEmpty = !node.children.length && Boolean(tag.selfClosing || hadChildren);
      const opening = printOpening(printer, tag, isEmpty, indent);
      return isEmpty
        ? opening
        : `${opening}${printChildren(printer, node, indent)}</${printer.node(tag.name, indent)}>`;
    }
    case 'JSXIdentifier':
      return node.name;
    case 'JSXAttribute': {
      const { value } = node;
      const name = printer.node(node.name, indent);
      const equals = node.was?.value
        ? node.was.from.text.slice((node.was.name as Original).end, (node.was.value as Original).start)
        : '=';
      if (value?.type !== 'StringLiteral') return value ? name + equals + printer.node(value, indent) : name;
      const { was } = value;
      const isOriginal = was?.owner?.type === 'JSXAttribute' && was.value === value.value;
      return `${name}${equals}${isOriginal ? was.from.text.slice(was.start, was.end) : jsxAttributeValue(value.value, printer.style.quote)}`;
    }
    default:
      return undefined;
  }
}

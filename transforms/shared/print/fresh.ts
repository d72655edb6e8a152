// Prints nodes that have no text to reuse. recast does all but the simplest, and is loaded only then.
import { childKeys, fields, type Node } from '../ast/nodes';
import type { Printer } from './printer';
import { quoted } from './style';
import { indentAt, shift } from './text';

export function printFresh(printer: Printer, node: Node, indent: string): string {
  const child = (key: string): string => printer.child(fields(node)[key] as Node, node, key, indent);
  switch (node.type) {
    case 'Identifier':
      return node.name + (node.optional ? '?' : '') + (node.typeAnnotation ? child('typeAnnotation') : '');
    case 'StringLiteral':
      return quoted(node.value, printer.style.quote);
    case 'JSXExpressionContainer':
      return `{${child('expression')}}`;
    case 'JSXSpreadAttribute':
      return `{...${child('argument')}}`;
    case 'SpreadElement':
      return `...${child('argument')}`;
    case 'ObjectProperty': {
      const name = node.computed ? `[${child('key')}]` : child('key');
      const value = child('value');
      const isShort =
        node.key.type === 'Identifier' &&
        (value === name || (node.value.type === 'AssignmentPattern' && value.startsWith(`${name} =`)));
      return isShort ? value : `${name}: ${value}`;
    }
    default:
      return printWithRecast(printer, node, indent);
  }
}

const MARK = '__vueshift';
const markFor = (index: number, child: Node): object => {
  const name = { type: 'Identifier', name: `${MARK}${index}__` };
  return /(Statement|Declaration)$/.test(child.type) ? { type: 'ExpressionStatement', expression: name } : name;
};

/** Children with text of their own are kept from recast, which would re-indent template literals. */
function printWithRecast(printer: Printer, node: Node, indent: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs never need it
  const recast = require('recast') as typeof import('recast');
  const kept: { child: Node; parent: Node; key: string }[] = [];
  const detach = (parent: Node): object => {
    const copy: Record<string, unknown> = { ...parent, loc: null, parent: null, was: null, extra: undefined };
    const mark = (child: Node | null, key: string): object | null => {
      if (!child) return null;
      const isOpaque =
        child.was && /(Expression|Statement|Declaration|Literal|JSXElement|JSXFragment)$/.test(child.type);
      return isOpaque ? markFor(kept.push({ child, parent, key }) - 1, child) : detach(child);
    };
    for (const key of childKeys(parent)) {
      const value = fields(parent)[key] as Node | Node[] | null;
      copy[key] = Array.isArray(value) ? value.map((item) => mark(item, key)) : mark(value, key);
    }
    return copy;
  };
  const { quote, semicolons, indent: unit } = printer.style;
  const options = {
    quote: quote === '"' ? 'double' : 'single',
    tabWidth: unit === '\t' ? 2 : unit.length,
    useTabs: unit === '\t',
    lineTerminator: '\n',
  } as const;
  let { code } = recast.print(detach(node) as never, options);
  if (!semicolons) code = code.replace(/;$/, '');
  code = node.type === 'TemplateLiteral' ? code : shift(code, '', indent);
  return code.replace(new RegExp(`${MARK}(\\d+)__(;?)`, 'g'), (_, index: string, semicolon: string, at: number) => {
    const { child, parent, key } = kept[Number(index)];
    const text = printer.child(child, parent, key, code.lastIndexOf('\n', at) < 0 ? indent : indentAt(code, at));
    return /(Statement|Declaration)$/.test(child.type) ? text : text + semicolon;
  });
}

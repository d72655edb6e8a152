// Writes a Pug template as the HTML that Pug would give Vue, with line breaks wherever Vue ignores them.
// Pug's compiler would run the template's JavaScript, so only its parser is used.
import { parseExpression } from '@babel/parser';
import type { Node } from '@babel/types';
import { isVoidTag } from '@vue/shared';
import { Refusal } from '../diagnostics';

interface PugAttribute {
  name: string;
  val: string | boolean;
  mustEscape: boolean;
  line: number;
}

interface PugNode {
  type: string;
  line: number;
  name: string;
  val: string;
  nodes: PugNode[];
  block?: PugNode | null;
  attrs: PugAttribute[];
  attributeBlocks?: unknown[];
  selfClosing?: boolean;
  buffer?: boolean;
  mustEscape?: boolean;
  call?: boolean;
  args?: string | null;
}

type Constant = string | number | boolean | null | undefined;

const escape = (text: string): string => text.replace(/&/g, '&amp;').replace(/"/g, '&quot;').replace(/</g, '&lt;');

function constantOf(node: Node): { value: Constant } | undefined {
  if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node;
  if (node.type === 'NullLiteral') return { value: null };
  if (node.type === 'TemplateLiteral' && !node.expressions.length) return { value: node.quasis[0].value.cooked };
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const [left, right] = [constantOf(node.left), constantOf(node.right)];
  return typeof left?.value === 'string' && right ? { value: left.value + right.value } : undefined;
}

class HtmlWriter {
  private readonly mixins = new Map<string, PugNode>();

  constructor(
    private readonly refuse: (message: string, line: number) => never,
    private readonly indent: string,
  ) {}

  private evaluate(code: string | boolean, line: number): Constant {
    if (typeof code === 'boolean') return code;
    const constant = constantOf(parseExpression(code));
    return constant ? constant.value : this.refuse(`Pug would compute \`${code}\` while it compiles.`, line);
  }

  /** A block's nodes, with mixins written out. */
  private contentOf(block: PugNode | null | undefined, slot?: PugNode[]): PugNode[] {
    return (block?.nodes ?? []).flatMap((node): PugNode[] => {
      if (node.type === 'Block') return this.contentOf(node, slot);
      if (node.type === 'MixinBlock') return slot ?? [];
      if (node.type === 'Tag') return [{ ...node, nodes: this.contentOf(node.block, slot) }];
      if (node.type !== 'Mixin') return [node];
      if (node.args?.trim() || node.attrs?.length) this.refuse('This Pug mixin takes arguments.', node.line);
      if (!node.call) return (this.mixins.set(node.name, node), []);
      const mixin =
        this.mixins.get(node.name) ?? this.refuse(`The Pug mixin "${node.name}" is not in this file.`, node.line);
      return this.contentOf(mixin.block, this.contentOf(node.block, slot));
    });
  }

  private attributes({ attrs, line: tagLine }: PugNode, depth: number): string {
    const classes: string[] = [];
    let text = '';
    let previous = tagLine;
    for (const { name, val, mustEscape, line } of attrs) {
      const value = this.evaluate(val, line);
      if (value === false || value == null) continue;
      const written = mustEscape ? escape(String(value)) : String(value).replace(/"/g, '&quot;');
      if (name === 'class') classes.push(written);
      else
        text += `${line > previous ? this.lineBreak(depth + 1) : ' '}${name}${value === true ? '' : `="${written}"`}`;
      if (name !== 'class') previous = line;
    }
    return `${classes.length ? ` class="${classes.join(' ')}"` : ''}${text}${previous > tagLine ? this.lineBreak(depth) : ''}`;
  }

  private lineBreak(depth: number): string {
    return `\n${this.indent.repeat(depth)}`;
  }

  private node(node: PugNode, depth: number, keepsSpace: boolean): string {
    switch (node.type) {
      case 'Text':
        return node.val;
      case 'Comment':
      case 'BlockComment': {
        const more = (node.block?.nodes ?? []).map(({ val }) => val).join('');
        return `<!--${`${node.val}${more && `\n${more}`}`.replaceAll('-->', '-- >')} -->`;
      }
      case 'Code': {
        if (!node.buffer) return this.refuse('Pug would run this code while it compiles.', node.line);
        const text = String(this.evaluate(node.val, node.line) ?? '');
        return node.mustEscape ? escape(text) : text;
      }
      case 'Tag': {
        if (node.attributeBlocks?.length)
          this.refuse('Pug would compute these attributes while it compiles.', node.line);
        const start = `<${node.name}${this.attributes(node, depth)}`;
        if (node.selfClosing || isVoidTag(node.name)) return `${start} />`;
        const content = this.children(node.nodes, depth, keepsSpace || /^(pre|textarea)$/.test(node.name));
        return `${start}>${content}</${node.name}>`;
      }
      default:
        return this.refuse(`Pug's ${node.type.toLowerCase()} has no meaning without its compiler.`, node.line);
    }
  }

  /** Vue drops a line break between two elements, but not beside text. */
  private children(nodes: PugNode[], depth: number, keepsSpace: boolean): string {
    const isSpread = !keepsSpace && nodes.length > 0 && nodes.every(({ type }) => /^(Tag|(Block)?Comment)$/.test(type));
    const parts = nodes.map((node) =>
      node.type === 'Text' && !keepsSpace
        ? node.val.replaceAll('\n', this.lineBreak(depth + 1))
        : this.node(node, depth + 1, keepsSpace),
    );
    return isSpread
      ? parts.map((part) => this.lineBreak(depth + 1) + part).join('') + this.lineBreak(depth)
      : parts.join('');
  }

  write(root: PugNode, keepsSpace: boolean): string {
    return this.children(this.contentOf(root), 0, keepsSpace);
  }
}

/** `offsetOfLine` places a line of the Pug source in the component's file. */
export function pugToHtml(source: string, keepsSpace: boolean, offsetOfLine: (line: number) => number): string {
  const refuse = (message: string, line: number): never => {
    throw new Refusal('pug-code', message, offsetOfLine(line));
  };
  /* eslint-disable @typescript-eslint/no-require-imports -- most runs never need them */
  const lex = require('pug-lexer') as (source: string) => unknown[];
  const parse = require('pug-parser') as (tokens: unknown[]) => PugNode;
  /* eslint-enable @typescript-eslint/no-require-imports */
  try {
    const indent = /^([ \t]+)\S/m.exec(source)?.[1] ?? '  ';
    return new HtmlWriter(refuse, indent).write(parse(lex(source)), keepsSpace);
  } catch (error) {
    const { code, msg, line, message } = error as { code?: string; msg?: string; line?: number; message: string };
    if (error instanceof Refusal || !(code?.startsWith('PUG:') || error instanceof SyntaxError)) throw error;
    throw new Refusal('syntax-error', msg ?? message, offsetOfLine(line ?? 1));
  }
}

// Prints a tree by reusing the text of every node, and laying out only what changed.
import { layoutOf, type Visit } from '../ast/layouts';
import { isJsx } from '../ast/match';
import { childKeys, fields, isOneLine, newMark, type Node, type Original, type Trivia } from '../ast/nodes';
import { boundsOf, inBrackets, triviaOf, type Bounds } from './bounds';
import { printFresh } from './fresh';
import { printJsx } from './jsx';
import { isStatementList, printList } from './lists';
import { needsParentheses } from './parentheses';
import { quoted, type CodeStyle } from './style';
import { indentAt, lastIndent, outerStart, shift } from './text';

/** A stretch of the original text, and what now stands there. */
interface Splice {
  start: number;
  end: number;
  key: string;
  child?: Node;
  old?: Original;
  list?: Bounds;
}

const ENDS_IN_SEMICOLON = /^((Expression|Return|Throw)Statement|(Variable|Import|TSTypeAlias)Declaration)$/;
const TAKES_A_BLOCK = /^(ArrowFunctionExpression|LogicalExpression|ConditionalExpression|ReturnStatement)$/;
const MAX_INLINE_JSX = 70;

export class Printer {
  /** The list items that are still in some list, themselves or through a node that stands for them. */
  private readonly placed = new Set<Original>();
  /** The mark of the nodes in which nothing has changed. Their text is copied whole. */
  private readonly intact = newMark();
  private claims: Original[] = [];
  private claimed = new Set<Original>();

  constructor(
    root: Node,
    readonly style: CodeStyle,
  ) {
    let isIntact = true;
    const visit = (node: Node): void => {
      const areSiblingsIntact = isIntact;
      const { was, type } = node;
      const layout = layoutOf(node);
      isIntact =
        was?.type === type && canCopy(was) && !layout.hasNewScalar(node, was) && layout.hasOldChildren(node, was);
      layout.forEachChild(node, visit);
      if (isIntact) node.mark = this.intact;
      else layout.forEachChild(node, place);
      isIntact &&= areSiblingsIntact;
    };
    const place: Visit = (child, key, parent) => {
      const origin = child.standsFor ?? child.was;
      if (origin?.ownerIndex !== undefined && Array.isArray(fields(parent)[key])) this.placed.add(origin);
    };
    visit(root);
  }

  isPlaced(item: Original): boolean {
    return this.placed.has(item);
  }

  /** A wrapper and what it wraps may share an origin. Its comments go to the first that asks. */
  claimTrivia(item: Node): Partial<Trivia> {
    const origin = item.standsFor ?? item.was;
    if (!origin || origin.from.isSnippet) return triviaOf(item);
    if (this.claimed.has(origin)) return item.trivia ?? {};
    this.claimed.add(origin);
    this.claims.push(origin);
    return triviaOf(item);
  }

  saveClaims(): number {
    return this.claims.length;
  }

  restoreClaims(count: number): void {
    for (const origin of this.claims.splice(count)) this.claimed.delete(origin);
  }

  /** Snippets are written with two spaces. */
  styled(text: string, owner: Original): string {
    if (!owner.from.isSnippet || this.style.indent === '  ') return text;
    return text.replace(/\n((?: {2})+)/g, (_, spaces: string) => `\n${this.style.indent.repeat(spaces.length / 2)}`);
  }

  /** Prints a node in a place that it was not parsed in. */
  child(node: Node, parent: Node, key: string, indent: string): string {
    if (
      node.asBlock ||
      (isJsx(node) && TAKES_A_BLOCK.test(parent.type)) ||
      (node.notes && !Array.isArray(fields(parent)[key]))
    ) {
      const inner = indent + this.style.indent;
      const text = this.node(node, inner);
      if (!node.asBlock && !node.notes && text.length <= MAX_INLINE_JSX && !text.includes('\n')) return text;
      const notes = (node.notes ?? []).map((note) => `${inner}${shift(note, '', inner)}\n`).join('');
      return `(\n${notes}${inner}${text}\n${indent})`;
    }
    const text = this.node(node, indent);
    return needsParentheses(node, parent, key) || looksLikeBlock(text, node, parent, key) ? `(${text})` : text;
  }

  /** `indent` is that of the line on which the node starts, and `from` is what that line had. */
  node(node: Node, indent: string, from?: string): string {
    const { was } = node;
    if (was && node.mark === this.intact) {
      const { text } = was.from;
      return shift(text.slice(was.start, was.end), from ?? indentAt(text, was.start), indent);
    }
    const jsx = node.type.startsWith('JSX') ? printJsx(this, node, indent) : undefined;
    if (jsx !== undefined) return jsx;
    const splices = was?.type === node.type ? splicesOf(node, was) : undefined;
    if (!was || !splices) return printFresh(this, node, indent);

    const { text: source, isSnippet } = was.from;
    if (node.type === 'StringLiteral' && (isSnippet || was.owner?.type === 'JSXAttribute')) {
      return quoted(node.value, this.style.quote);
    }
    if (node.type === 'StringLiteral' || node.type === 'TemplateElement') return source.slice(was.start, was.end);

    const oldIndent = from ?? this.styled(`\n${indentAt(source, was.start)}`, was).slice(1);
    const between = (start: number, end: number): string =>
      shift(this.styled(source.slice(start, end), was), oldIndent, indent);
    const isProgram = node.type === 'Program';
    let text = '';
    let offset = isProgram ? 0 : was.start;
    for (const { start, end, key, child, old, list } of splices) {
      text += between(offset, start);
      offset = end;
      if (list) text += printList(this, node, key, list, lastIndent(text, indent));
      else if (child) {
        const here = lastIndent(text, indent);
        const hasParentheses = old && outerStart(old) < old.start && !old.from.isSnippet;
        // The last line of a template literal says nothing about the indentation of the code.
        const isAfterLiteral =
          node.type === 'TemplateLiteral' || endsInLiteral(text) || (from !== undefined && !text.includes('\n'));
        if (child.was !== old) text += hasParentheses ? this.node(child, here) : this.child(child, node, key, here);
        else {
          const code = isAfterLiteral ? this.node(child, indent, oldIndent) : this.node(child, here);
          text +=
            looksLikeBlock(code, child, node, key) && !/\(\s*$/.test(text) && !hasParentheses ? `(${code})` : code;
        }
      }
    }
    text += between(offset, isProgram ? source.length : was.end);

    if ('async' in node && node.async !== was.async)
      text = node.async ? `async ${text}` : text.replace(/^async\s*/, '');
    const wantsSemicolon =
      ENDS_IN_SEMICOLON.test(node.type) ||
      (node.type === 'ExportDefaultDeclaration' && !node.declaration.type.endsWith('Declaration'));
    return isSnippet && this.style.semicolons && wantsSemicolon ? `${text};` : text;
  }
}

const looksLikeBlock = (code: string, node: Node, parent: Node, key: string): boolean =>
  (key === 'body' || parent.type === 'ExpressionStatement') && node.type.endsWith('Expression') && code[0] === '{';

function endsInLiteral(text: string): boolean {
  const lineStart = text.lastIndexOf('\n');
  return lineStart >= 0 && text.slice(lineStart).split('`').length % 2 === 0;
}

/** Snippets and JSX are restyled, and a line break inside a literal must not be indented. */
function canCopy(was: Original): boolean {
  const { type, from, owner } = was;
  if (from.isSnippet || !owner || type.startsWith('JSX')) return false;
  if (type !== 'StringLiteral' && type !== 'TemplateElement') return true;
  return isOneLine(was) && owner.type !== 'JSXAttribute';
}

function isInPlace(item: Node | null, old: Original | null, owner: Node): boolean {
  if (!item || !old) return !item && !old;
  // The items of these lists are not separated by commas.
  if (/^(TemplateLiteral|TSUnionType|TSIntersectionType)$/.test(owner.type)) return true;
  if (item.notes || item.trivia) return false;
  if (item.was === old) return !item.standsFor || item.standsFor === old;
  if (isStatementList(owner) && item.was) return false;
  if (old.isHole) return !/^(Object|TSInterfaceBody|TSTypeLiteral)/.test(owner.type);
  return item.standsFor ? item.standsFor === old : !item.was;
}

/** Nothing when the node changed in a way that its old text cannot show. */
function splicesOf(node: Node, was: Original): Splice[] | undefined {
  const now = fields(node);
  if (layoutOf(node).hasNewScalar(node, was)) return undefined;
  if (node.type === 'ObjectProperty' && was.shorthand) return undefined;
  const splices: Splice[] = [];
  for (const key of childKeys(node)) {
    const old = was[key] as Original | Original[] | null | undefined;
    const value = now[key] as Node | Node[] | null | undefined;
    if (Array.isArray(value)) {
      const olds = (old ?? []) as Original[];
      if (value.length === olds.length && value.every((item, index) => isInPlace(item, olds[index], node))) {
        olds.forEach(
          (item, index) =>
            item && splices.push({ start: item.start, end: item.end, key, child: value[index], old: item }),
        );
        continue;
      }
      const list = boundsOf(was, key);
      const outside = olds.length - inBrackets(olds.filter(Boolean)).length;
      if (!list || value.includes(null as never) || value.length - inBrackets(value).length !== outside)
        return undefined;
      splices.push({ start: list.start, end: list.end, key, list });
    } else if (old && value) {
      const { start, end } = old as Original;
      // `import { a }` has one name for two nodes.
      if (/Specifier$/.test(node.type) && splices.some((splice) => splice.start === start)) {
        const twin = splices.find((splice) => splice.start === start)!.child as Node & { name: string };
        if (twin.name !== (value as Node & { name: string }).name) return undefined;
      } else splices.push({ start, end, key, child: value, old: old as Original });
    } else if (old || value) {
      const at = old ? (old as Original) : placeForNew(was, key);
      if (!at || !/^(typeAnnotation|typeParameters|returnType)$/.test(key)) return undefined;
      splices.push({ start: at.start, end: at.end, key, child: (value as Node | null) ?? undefined });
    }
  }
  return splices.length > 1 ? splices.sort((a, b) => a.start - b.start) : splices;
}

function placeForNew(was: Original, key: string): { start: number; end: number } | undefined {
  const after = (offset: number | undefined): { start: number; end: number } | undefined =>
    offset === undefined ? undefined : { start: offset, end: offset };
  if (key === 'typeAnnotation') return after(was.end);
  const list = boundsOf(was, was.arguments ? 'arguments' : 'params');
  if (!list?.bracket) return after((was.id as Original | undefined)?.end);
  return after(key === 'returnType' ? list.end + 1 : list.start - 1);
}

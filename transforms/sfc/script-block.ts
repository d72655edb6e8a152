// A parsed script block, from which stretches are copied with small edits and a new indentation.
import type * as t from '@babel/types';
import type { SFCScriptBlock } from '@vue/compiler-sfc';
import { Refusal } from '../diagnostics';
import { isOneLine, originalText, walk, type Node } from '../shared/ast/nodes';
import { parseModule, type Syntax } from '../shared/parse';
import { indentAt, outerEnd, outerStart } from '../shared/print/text';
import type { Output } from './output';

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Babel's error as a refusal, at its place in the user's file. */
export function asRefusal(error: unknown, offsetOf: (offset: number) => number): unknown {
  const { pos, message } = error as { pos?: number; message: string };
  return pos === undefined ? error : new Refusal('syntax-error', message.replace(/ \(\d+:\d+\)$/, ''), offsetOf(pos));
}

export class ScriptBlock {
  readonly program: t.Program;
  readonly text: string;
  private readonly offset: number;
  private readonly edits: Edit[] = [];
  /** Where a line break is part of a value. */
  private readonly literals: Node[] = [];
  private readonly baseIndent: string;

  constructor(block: SFCScriptBlock, syntax: Syntax) {
    this.text = block.content;
    this.offset = block.loc.start.offset;
    try {
      this.program = parseModule(this.text, syntax, { isFragment: true }).program;
    } catch (error) {
      throw asRefusal(error, (offset) => this.offset + offset);
    }
    this.baseIndent = indentAt(this.text, this.program.body[0]?.start ?? 0);
    walk(this.program, (node) => {
      if (node.type === 'TemplateElement' || node.type === 'StringLiteral') {
        if (!isOneLine(node.was!)) this.literals.push(node);
      } else if (!syntax.jsx) this.makeValidInTsx(node);
    });
  }

  edit(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  /** `<T>x` and `<T>() => …` would be read as JSX. */
  private makeValidInTsx(node: Node): void {
    if (node.type === 'TSTypeAssertion') {
      const standsAlone = /^(VariableDeclarator|ReturnStatement|ObjectProperty|ArrayExpression)$/.test(
        node.parent!.type,
      );
      const isArgument = (node.parent as t.CallExpression).arguments?.includes(node);
      const isBare = standsAlone || isArgument || node.extra?.parenthesized;
      const end = outerEnd(node.expression.was!);
      this.edit(node.start!, outerStart(node.expression.was!), isBare ? '' : '(');
      // Casts that end together close from the inside out.
      this.edits.unshift({ start: end, end, text: ` as ${originalText(node.typeAnnotation)}${isBare ? '' : ')'}` });
    } else if (node.type === 'ArrowFunctionExpression' && node.typeParameters?.type === 'TSTypeParameterDeclaration') {
      const [only, second] = node.typeParameters.params;
      const hasComma = this.text.slice(only.end!, node.typeParameters.end!).includes(',');
      if (!second && !only.constraint && !hasComma) this.edit(only.end!, only.end!, ',');
    }
  }

  /** Each statement with the comments above it and the rest of its line. What is left at the end has no statement. */
  stretches(): { statement?: t.Statement; start: number; end: number }[] {
    const restOfLine = /(?:[ \t]*\/\*.*?\*\/)*[ \t]*(?:\/\/.*)?(?=\n|$)/y;
    let start = 0;
    const stretches = this.program.body.map((statement) => {
      restOfLine.lastIndex = statement.end!;
      const stretch = { statement, start, end: restOfLine.test(this.text) ? restOfLine.lastIndex : statement.end! };
      start = stretch.end;
      return stretch;
    });
    return this.text.slice(start).trim() ? [...stretches, { start, end: this.text.trimEnd().length }] : stretches;
  }

  copy(output: Output, start: number, end: number, indent: string): void {
    const edits = this.edits.filter(
      (edit) => edit.start >= start && edit.end <= end && (edit.end > start || edit.start > start),
    );
    let offset = start;
    for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < offset) continue;
      this.copyLines(output, offset, edit.start, indent);
      output.write(edit.text);
      offset = edit.end;
    }
    this.copyLines(output, offset, end, indent);
  }

  private copyLines(output: Output, start: number, end: number, indent: string): void {
    let offset = start;
    this.text
      .slice(start, end)
      .split('\n')
      .forEach((line, index) => {
        const isValue = this.literals.some((literal) => literal.start! < offset && offset <= literal.end!);
        const isMoved = index > 0 && !isValue;
        const kept = isMoved && line.startsWith(this.baseIndent) ? line.slice(this.baseIndent.length) : line;
        const isBlank = !line && (this.text[offset] ?? '\n') === '\n';
        if (index) output.write(isMoved && !isBlank ? `\n${indent}` : '\n');
        output.write(kept, this.offset + offset + line.length - kept.length);
        offset += line.length + 1;
      });
  }
}

// Writes a template as JSX text, line for line.
import type {
  DirectiveNode,
  ElementNode,
  SimpleExpressionNode,
  SourceLocation,
  TemplateChildNode,
} from '@vue/compiler-dom';
import { keepsScopeOffPage } from '../router/page-scope';
import { declaredInFile } from '../shared/declared';
import { quoted, type CodeStyle } from '../shared/print/style';
import { indentAt, shift } from '../shared/print/text';
import type { MigratedStyles } from '../style';
import type { Survey } from '../survey';
import type { Template } from './blocks';
import { CSS_VARS } from './css-vars';
import { Output } from './output';
import type { Tag, Tags } from './tags';
import {
  COMMENT,
  directiveOf,
  ELEMENT,
  fixedArgument,
  INTERPOLATION,
  isComponentTag,
  staticAttribute,
  TEXT,
} from './template-nodes';
import { declaredSpelling, spellingHints, modelHints, writeAttribute, writeDirective } from './write-attributes';
import { writeText } from './write-text';

export interface TemplateContext {
  template: Template;
  tags: Tags;
  styles: MigratedStyles;
  style: CodeStyle;
  survey: Survey;
  /** The local name of the runtime's `display`. */
  display: string;
  /** A prop is called `children`, so the default slot cannot be. */
  hasChildrenProp: boolean;
  hidesEdgeSpace(element: ElementNode, ancestors: ElementNode[]): boolean;
}

/** The default slot of a component that has a prop called `children`. */
const RENAMED_DEFAULT_SLOT = 'defaultSlot';
const TAKES_NO_TEXT = /^(table|thead|tbody|tfoot|tr|colgroup)$/;

export class TemplateWriter {
  readonly output = new Output();
  readonly style: CodeStyle;
  readonly survey: Survey;
  private readonly source: string;
  private readonly ancestors: ElementNode[] = [];
  private readonly from: string;

  constructor(
    private readonly context: TemplateContext,
    private readonly indent: string,
  ) {
    ({ style: this.style, survey: this.survey } = context);
    const { source, roots } = context.template;
    this.source = source;
    this.from = indentAt(source, roots[0] ? roots[0].loc.start.offset + roots[0].loc.source.search(/\S|$/) : 0);
  }

  /** A template from another file has only its block to point to. */
  offsetOf(loc: SourceLocation): number {
    const { block } = this.context.template;
    return block.src || block.lang ? block.loc.start.offset : loc.start.offset;
  }

  write(text: string, loc?: SourceLocation): void {
    this.output.write(text, loc && this.offsetOf(loc));
  }

  private readonly moveLines = (text: string): string => shift(text, this.from, this.indent);

  /** Lines inside a template literal are part of its value, so such code stays where it is. */
  writeCode({ content, loc }: SimpleExpressionNode, { isStatements = false } = {}): void {
    const hasMultilineLiteral = content.split('`').some((part, index) => index % 2 && part.includes('\n'));
    const code = isStatements && content.includes('\n') ? content : content.trim();
    const lineStart = content.slice(0, content.search(/\S/)).match(/\n([ \t]*)$/)?.[1];
    const ownIndent = lineStart ?? indentAt(this.source, loc.start.offset);
    const here = indentAt(this.output.line, 0);
    const moved =
      code === content && isStatements
        ? this.moveLines(code)
        : code.includes('\n')
          ? shift(code, ownIndent, here)
          : code;
    this.write(hasMultilineLiteral ? code : moved, loc);
    if (/\/\/[^'"`\n]*$/.test(code)) this.write(`\n${here}`);
  }

  writeRoots(): Output {
    const { roots } = this.context.template;
    this.write(`\n${this.indent}`);
    this.writeChildren(roots, undefined, true);
    return this.output;
  }

  /** The white space that Vue dropped before an offset still gives the line breaks. */
  private writeLayoutBefore(offset: number): void {
    let start = offset;
    while (/[ \t\r\n\f]/.test(this.source[start - 1] ?? '')) start--;
    const lineBreak = this.source.slice(start, offset).indexOf('\n');
    if (lineBreak >= 0) this.write(this.moveLines(this.source.slice(start + lineBreak, offset)));
  }

  private writeChildren(children: TemplateChildNode[], parent: ElementNode | undefined, areRoots: boolean): void {
    children.forEach((child, index) => {
      const previous = children[index - 1];
      if (child.type !== TEXT && previous?.type !== TEXT && (parent || previous))
        this.writeLayoutBefore(child.loc.start.offset);
      if (child.type === ELEMENT) this.writeElement(child, areRoots);
      else if (child.type === COMMENT)
        this.write(`{/*${this.moveLines(child.content.replaceAll('*/', '* /'))}*/}`, child.loc);
      else if (child.type === INTERPOLATION) {
        const code = child.content as SimpleExpressionNode;
        this.write(`{${this.context.display}(`, child.loc);
        this.writeCode(code.content ? code : { ...code, content: "''" });
        this.write(')}');
      } else if (child.type === TEXT) {
        const { content, loc } = child;
        const isIgnored = content === ' ' && TAKES_NO_TEXT.test(parent?.tag ?? '');
        const drops = (edge: RegExp, neighbour: TemplateChildNode | undefined): boolean => {
          const block = neighbour ?? parent;
          const isCertain =
            block?.type === ELEMENT &&
            // A button is a block to what is inside it, but stands in its line.
            !(neighbour && block.tag === 'button') &&
            (!neighbour || !block.props.some((prop) => /^(if|else|else-if|for|show)$/.test(prop.name)));
          return edge.test(loc.source) && isCertain && this.context.hidesEdgeSpace(block, this.ancestors);
        };
        const text = {
          content: isIgnored ? '' : content,
          raw: loc.source,
          isOnlyChild: children.length === 1,
          dropsLeadingSpace: drops(/^[ \t]*\n/, previous),
          dropsTrailingSpace: drops(/\n[ \t]*$/, children[index + 1]),
        };
        this.write(writeText(text, this.style.quote, this.moveLines), loc);
      }
    });
  }

  private writeElement(element: ElementNode, isRoot: boolean): void {
    const tag = this.context.tags.of(element);
    const { loc, props, children } = element;
    const isWrapper =
      element.tag === 'template' ||
      (tag.isBuiltIn && !(tag.jsx === 'TransitionGroup' && staticAttribute(element, 'tag')));
    this.write(`<${tag.jsx}`, loc);

    let offset = loc.start.offset + 1 + element.tag.length;
    let space = ' ';
    for (const prop of props) {
      space = this.moveLines(/(\n[ \t]*)?$/.exec(this.source.slice(offset, prop.loc.start.offset))![0]) || ' ';
      offset = prop.loc.end.offset;
      if (prop.name === 'cloak' || (prop.name === 'is' && /^is=.vue:/.test(prop.loc.source))) continue;
      this.write(space);
      if (!('exp' in prop)) writeAttribute(this, prop, element, tag);
      else if (prop.name === 'slot')
        this.writeSlotDirective(prop, element.tag === 'template' ? this.ancestors.at(-1)! : element);
      else if (prop.name === 'model') writeDirective(this, prop, undefined, modelHints(prop, tag, this));
      else
        writeDirective(
          this,
          prop,
          prop.name === 'bind' ? declaredSpelling(fixedArgument(prop), tag, this) : undefined,
          prop.name === 'bind' ? spellingHints(fixedArgument(prop), tag, this) : [],
        );
    }
    for (const extra of this.extraAttributes(element, tag, Boolean(isWrapper))) this.write(space + extra);
    if (isRoot && !isWrapper && element.tag !== 'slot') this.writeCssVars(space);

    const tail = /[ \t\n]*(?=\/?>)/y;
    tail.lastIndex = offset;
    const ending = this.moveLines(/(\n[ \t]*)?$/.exec(tail.exec(this.source)?.[0] ?? '')![0]);
    if (!children.length) return this.write(`${ending || ' '}/>`);
    this.write(`${ending}>`);
    this.ancestors.push(element);
    this.writeChildren(children, element, tag.jsx === 'Teleport' || (isRoot && Boolean(isWrapper)));
    this.ancestors.pop();
    if (children.at(-1)!.type !== TEXT) this.writeLayoutBefore(loc.start.offset + loc.source.lastIndexOf('</'));
    this.write(`</${tag.jsx}>`);
  }

  private writeSlotDirective(directive: DirectiveNode, owner: ElementNode): void {
    const tag = this.context.tags.of(owner);
    if (directive.arg && fixedArgument(directive) !== 'default') return writeDirective(this, directive);
    const hint = directive.exp
      ? this.survey.factsOf(tag.path)?.hasPlainSlot
        ? ['unscoped']
        : []
      : this.slotHints(tag);
    writeDirective(this, directive, this.takesChildrenProp(tag) ? RENAMED_DEFAULT_SLOT : undefined, hint);
  }

  private slotHints(tag: Tag): string[] {
    const isEager = tag.isBuiltIn || tag.jsx === 'RouterLink' || this.survey.factsOf(tag.path)?.alwaysRendersSlot;
    return isEager ? [] : ['lazy'];
  }

  private takesChildrenProp({ path }: Tag): boolean {
    if (!path || !/\bchildren\b/.test(this.survey.read(path) ?? '')) return false;
    return Boolean(declaredInFile(path, this.survey)?.props.has('children'));
  }

  /** What the later transforms need to know, and cannot see in this file's text. */
  private extraAttributes(element: ElementNode, tag: Tag, isWrapper: boolean): string[] {
    const { styles, hasChildrenProp } = this.context;
    const extras = tag.is ? [`is={${tag.is}}`] : [];
    if (element.tag === 'slot') {
      const isNamed = element.props.some((prop) => ('exp' in prop ? fixedArgument(prop) : prop.name) === 'name');
      if (hasChildrenProp && !isNamed) extras.push(`name="${RENAMED_DEFAULT_SLOT}"`);
      return styles.slotted ? [...extras, `v-slotted="${styles.scopeId}-s"`] : extras;
    }
    if (isComponentTag(element) && element.children.length && !directiveOf(element, 'slot')) {
      if (this.takesChildrenProp(tag)) extras.push(`v-slot:${RENAMED_DEFAULT_SLOT}`);
      else if (this.slotHints(tag).length) extras.push('v-slot$lazy');
      else if (!tag.isBuiltIn && element.children.every(({ type }) => type === COMMENT)) extras.push('v-slot');
    }
    return styles.scopeId && !isWrapper && !keepsScopeOffPage(element, this.ancestors)
      ? [...extras, styles.scopeId]
      : extras;
  }

  private writeCssVars(space: string): void {
    const { cssVars } = this.context.styles;
    cssVars.forEach(({ name, expression, offset }, index) => {
      this.write(`${index ? ',' : `${space}v-bind:style={${CSS_VARS}({`} ${quoted(name, this.style.quote)}: `);
      this.output.write(expression, offset);
    });
    if (cssVars.length) this.write(' })}');
  }
}

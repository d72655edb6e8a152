// Splits a .vue file into its blocks, with Vue's own parser.
import type { TemplateChildNode } from '@vue/compiler-dom';
import { parse, parseCache, type SFCBlock, type SFCScriptBlock, type SFCStyleBlock } from '@vue/compiler-sfc';
import { Refusal } from '../diagnostics';
import type { ProjectSetup } from '../project/setup-types';
import type { Syntax } from '../shared/parse';
import type { TextFile } from '../types';
import { pugToHtml } from './pug';

export interface Template {
  roots: TemplateChildNode[];
  /** The text that the nodes' offsets count in. */
  source: string;
  block: SFCBlock;
}

export interface Blocks {
  script?: SFCScriptBlock;
  setup?: SFCScriptBlock;
  template?: Template;
  styles: SFCStyleBlock[];
  custom: SFCBlock[];
}

/** A template that is not HTML in the file itself: Pug, or the text of another file. */
export function readTemplate(
  text: string,
  block: SFCBlock,
  file: TextFile,
  setup: Partial<ProjectSetup>,
): Template | undefined {
  const { offset } = block.loc.start;
  const offsetOfLine = (line: number): number =>
    block.src
      ? offset
      : offset +
        file.source
          .slice(offset)
          .split('\n', line - 1)
          .reduce((length, { length: own }) => length + own + 1, 0);
  const html = isPug(block) ? pugToHtml(text, setup.whitespace === 'preserve', offsetOfLine) : `\n${text}\n`;
  try {
    const { template } = readBlocks({ path: file.path, source: `<template>${html}</template>` }, setup);
    return template && { ...template, block };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.code, error.message, offset) : error;
  }
}

const isPug = ({ lang }: SFCBlock): boolean => lang === 'pug' || lang === 'jade';

export function readBlocks(file: TextFile, setup: Partial<ProjectSetup>): Blocks {
  const { whitespace, customElements } = setup;
  const custom = customElements ? new RegExp(customElements) : undefined;
  const { descriptor, errors } = parse(file.source, {
    filename: file.path,
    sourceMap: false,
    // Expressions are parsed later, once, together with the script.
    templateParseOptions: {
      prefixIdentifiers: false,
      comments: true,
      whitespace,
      ...(custom && { isCustomElement: (tag) => custom.test(tag) }),
    },
  });
  parseCache.clear();
  const error = errors.find(({ message }) => !message.startsWith('At least one <template> or <script>'));
  if (error) throw new Refusal('syntax-error', error.message, 'loc' in error ? error.loc?.start.offset : 0);
  const { script, scriptSetup, template, styles, customBlocks } = descriptor;
  return {
    script: script ?? undefined,
    setup: scriptSetup ?? undefined,
    template:
      template && isPug(template) && !template.src
        ? readTemplate(template.content, template, file, setup)
        : template
          ? { roots: template.ast?.children ?? [], source: file.source, block: template }
          : undefined,
    styles,
    custom: customBlocks,
  };
}

export function syntaxOfBlocks({ script, setup }: Blocks): Syntax {
  const languages = [script?.lang, setup?.lang].join(' ');
  return { typescript: /\btsx?\b/.test(languages), jsx: !/\bts\b/.test(languages) || languages.includes('tsx') };
}

/** The HTML comments that stand between the blocks. */
export function commentsOutside({ script, setup, template, styles, custom }: Blocks, source: string): string[] {
  const blocks = [script, setup, template?.block, ...styles, ...custom].filter((block) => block !== undefined);
  let outside = '';
  let offset = 0;
  for (const { loc } of blocks.sort((a, b) => a.loc.start.offset - b.loc.start.offset)) {
    outside += source.slice(offset, loc.start.offset);
    offset = loc.end.offset;
  }
  return [...(outside + source.slice(offset)).matchAll(/<!--([^]*?)-->/g)].map(([, text]) => text);
}

// Splits a .vue file into its blocks, with Vue's own parser.
import type { TemplateChildNode } from '@vue/compiler-dom';
import { parse, parseCache, type SFCBlock, type SFCScriptBlock, type SFCStyleBlock } from '@vue/compiler-sfc';
import { Refusal } from '../diagnostics';
import type { ProjectSetup } from '../project/setup-types';
import type { Syntax } from '../shared/ast/parse';
import type { TextFile } from '../types';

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

export function readBlocks(file: TextFile, { whitespace, customElements }: Partial<ProjectSetup>): Blocks {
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
    template: template ? { roots: template.ast?.children ?? [], source: file.source, block: template } : undefined,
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

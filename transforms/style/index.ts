// Moves a component's <style> blocks to files beside it.
//   <style scoped>p { color: red }</style>   →   Foo.css: p[data-v-1a2b3c4d] { color: red }
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { SFCStyleBlock } from '@vue/compiler-sfc';
import { diagnose, type Diagnostic } from '../diagnostics';
import type { Survey } from '../survey';
import type { TextFile } from '../types';
import { CssVars, type CssVar } from './css-vars';
import { StyleNames } from './file-names';
import { isKnownLanguage, languageOf } from './languages';
import { isModuleFile, mergeSheets, toSheet, type Sheet } from './sheet';
import { dropTildes } from './tilde';

export interface StyleInput {
  file: TextFile;
  blocks: readonly SFCStyleBlock[];
  outputPath: string;
  survey: Survey;
}

export interface StyleImport {
  specifier: string;
  /** `$style`, or the name in `module="name"`. */
  moduleName?: string;
}

export interface MigratedStyles {
  files: TextFile[];
  /** In cascade order. */
  imports: StyleImport[];
  /** The attribute that the component's elements must carry. */
  scopeId?: string;
  /** Slot content must carry `${scopeId}-s`. */
  slotted: boolean;
  cssVars: CssVar[];
  diagnostics: Diagnostic[];
}

export function migrateStyles({ file, blocks, outputPath, survey }: StyleInput): MigratedStyles {
  const { setup } = survey;
  // The package's name keeps apart the equal paths of one workspace.
  const hash = createHash('sha256').update(`${setup.packageName}:${file.path}`).digest('hex').slice(0, 8);
  const scopeId = `data-v-${hash}`;
  const cssVars = new CssVars(hash);
  const names = new StyleNames(survey, file.path, outputPath, hash);
  const forVite = (text: string): string => (setup.bundler === 'vue-cli' ? dropTildes(text) : text);

  const sheets = blocks.flatMap((block): (Sheet | StyleImport)[] => {
    const moduleName = block.module === true ? '$style' : block.module || undefined;
    const src = block.src && setup.bundler === 'vue-cli' ? block.src.replace(/^~(?!\/)/, '') : block.src;
    if (src && !block.scoped && (!moduleName || isModuleFile(src))) return [{ specifier: src, moduleName }];
    if (!src && !moduleName && !block.content.trim()) return [];
    const text = forVite(cssVars.replace(block.content, block.loc.start.offset));
    return [toSheet({ block, src, text, moduleName, scopeId, hasPrelude: setup.stylePrelude })];
  });

  const files: TextFile[] = [];
  const imports = mergeSheets(sheets).map((sheet): StyleImport => {
    if ('specifier' in sheet) return sheet;
    const path = names.take(sheet);
    files.push({ path, source: sheet.text });
    return { specifier: `./${posix.basename(path)}`, moduleName: sheet.moduleName };
  });

  return {
    files,
    imports: imports.map(withoutShadowedName),
    scopeId: files.some(({ source }) => source.includes(scopeId)) ? scopeId : undefined,
    slotted: blocks.some((block) => block.scoped && /:(:v-)?slotted\(/.test(block.content)),
    cssVars: cssVars.all,
    diagnostics: blocks
      .filter((block) => !isKnownLanguage(languageOf(block)))
      .map(({ lang, loc }) =>
        diagnose('unknown-style-language', `lang="${lang}" is not known.`, file, loc.start.offset),
      ),
  };
}

/** Of two modules with one name, Vue exposes the last. */
function withoutShadowedName(entry: StyleImport, index: number, all: StyleImport[]): StyleImport {
  const isLast = all.findLastIndex(({ moduleName }) => moduleName === entry.moduleName) === index;
  return entry.moduleName && isLast ? entry : { specifier: entry.specifier };
}

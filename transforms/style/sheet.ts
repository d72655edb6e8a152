// The text of the stylesheet that a block becomes.
import type { SFCStyleBlock } from '@vue/compiler-sfc';
import { languageOf } from './languages';
import { scopeCss } from './scope-css';
import { scopeMarker } from './scope-marker';
import { scopePreprocessed } from './scope-preprocessed';

export interface Sheet {
  language: string;
  text: string;
  scoped: boolean;
  moduleName?: string;
  /** It means the same when it shares a file with its neighbours. */
  mergeable: boolean;
}

interface SheetInput {
  block: SFCStyleBlock;
  src?: string;
  text: string;
  moduleName?: string;
  scopeId: string;
  hasPrelude: boolean;
}

export const isModuleFile = (path: string): boolean => /\.module\.\w+$/.test(path);

export function toSheet(input: SheetInput): Sheet {
  const { block, src, moduleName, scopeId, hasPrelude } = input;
  const language = languageOf(block);
  const scoped = block.scoped === true;
  // A `src` file may have other users, so it stays as it is and the new sheet loads it.
  const source = src ? loadRule(src, language, hasPrelude) : input.text;
  const inPlace = scoped ? scopeInPlace(source, language, input) : source;
  return {
    language,
    scoped,
    moduleName,
    text: inPlace === undefined ? `${scopeMarker(scopeId, language)}\n${tidy(source)}` : tidy(inPlace),
    mergeable: inPlace !== undefined && language === 'css' && !moduleName && !FILE_LEVEL_RULE.test(source),
  };
}

const FILE_LEVEL_RULE = /@(import|charset|namespace|reference|config|tailwind)\b/;

/** Gives nothing when only the build can scope the text as Vue did. */
function scopeInPlace(source: string, language: string, input: SheetInput): string | undefined {
  const { block, src, moduleName, scopeId, hasPrelude } = input;
  // Vue scopes a module after its classes are renamed.
  if (src || moduleName) return undefined;
  if (language === 'css') return scopeCss(source, scopeId, block);
  if ((language === 'scss' || language === 'less') && !hasPrelude) return scopePreprocessed(source, scopeId);
  return undefined;
}

function loadRule(src: string, language: string, hasPrelude: boolean): string {
  // Only @import lets the loaded file see the variables of a prelude.
  const keyword = /^s[ac]ss$/.test(language) && !hasPrelude ? '@use' : '@import';
  const url = `'${src.replace(/['\\]/g, '\\$&')}'`;
  const namespace = keyword === '@use' ? ' as *' : '';
  return `${keyword} ${url}${namespace}${language === 'sass' || language === 'styl' ? '' : ';'}`;
}

/** Drops the blank lines and the indent that came from standing inside a tag. */
function tidy(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = lines
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  const hasContinuedString = text.includes('\\\n');
  return `${lines.map((line) => (hasContinuedString ? line : line.slice(indent))).join('\n')}\n`;
}

/** Joins neighbouring plain CSS sheets. Anything else in the list keeps its place between them. */
export function mergeSheets<Other extends object>(entries: readonly (Sheet | Other)[]): (Sheet | Other)[] {
  const isMergeable = (entry?: Sheet | Other): entry is Sheet => !!entry && 'mergeable' in entry && entry.mergeable;
  const merged: (Sheet | Other)[] = [];
  for (const entry of entries) {
    const last = merged.at(-1);
    if (isMergeable(last) && isMergeable(entry)) {
      merged[merged.length - 1] = { ...last, text: `${last.text}\n${entry.text}`, scoped: last.scoped && entry.scoped };
    } else {
      merged.push(entry);
    }
  }
  return merged;
}

import { posix } from 'node:path';
import type { SFCStyleBlock } from '@vue/compiler-sfc';

const ALTERNATE_NAMES: Record<string, string> = { postcss: 'css', pcss: 'css', stylus: 'styl' };

export const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)$/;

/** The block's language, spelled as its file extension. */
export function languageOf({ lang, src }: SFCStyleBlock): string {
  const name = (lang ?? posix.extname(src ?? '').slice(1)).toLowerCase().replace(/\W/g, '') || 'css';
  return ALTERNATE_NAMES[name] ?? name;
}

export const isKnownLanguage = (language: string): boolean => STYLESHEET.test(`.${language}`);

import { readFile } from 'node:fs/promises';
import { compileStyleAsync } from '@vue/compiler-sfc';

const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)$/;
const NOT_CSS_QUERY = /(^|&)(raw|url|html-proxy)\b/;
const MARKER = /^\s*\/[/*]\s*@vueshift-scope\s+(data-v-\w+)/m;

/** The part of Vite's `Plugin` that is used here, which is the same from Vite 2 on. */
export interface ScopedStylesPlugin {
  name: string;
  transform(code: string, id: string): Promise<{ code: string; map: null } | undefined>;
}

/**
 * Scopes each stylesheet that has a `@vueshift-scope data-v-…` comment, as `<style scoped>` did.
 * It runs after the preprocessor and PostCSS, so mixins, `&-suffix`, imports and `:deep()` all work.
 */
export function scopedStyles(): ScopedStylesPlugin {
  return {
    name: 'vueshift:scoped-styles',
    async transform(code, id) {
      const [filename, query = ''] = id.split('?');
      if (!STYLESHEET.test(filename) || NOT_CSS_QUERY.test(query)) return undefined;
      // The preprocessor has dropped the comment from `code`. A virtual module has no file, and no comment.
      const scopeId = MARKER.exec(await readFile(filename, 'utf8').catch(() => ''))?.[1];
      if (!scopeId) return undefined;
      const result = await compileStyleAsync({ source: code, filename, id: scopeId, scoped: true });
      if (result.errors.length) throw result.errors[0];
      return { code: result.code, map: null };
    },
  };
}

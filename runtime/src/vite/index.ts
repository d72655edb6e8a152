import { readFile } from 'node:fs/promises';
import { compileStyleAsync } from '@vue/compiler-sfc';

const STYLESHEET = /\.(css|pcss|postcss|scss|sass|less|styl|stylus)$/;
const NOT_CSS_QUERY = /(^|&)(raw|url|html-proxy)\b/;
const MARKER = /^\s*\/[/*]\s*@vueshift-scope\s+(data-v-\w+)/m;

type Edited = { code: string; map: null } | undefined;

/** The part of Vite's `Plugin` that is used here, which is the same from Vite 2 on. */
export interface ScopedStylesPlugin {
  name: string;
  transform(code: string, id: string): Promise<Edited>;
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

const SVG_MODULE = /\.svg(\?component)?$|(~|virtual:)icons\//;

/**
 * Makes the components of vite-plugin-svgr and unplugin-icons take attributes as Vue's did: a class or a style is added
 * to the file's own, and directives reach the element.
 */
export function svgAttributes(): { name: string; enforce: 'post'; transform(code: string, id: string): Edited } {
  return {
    name: 'vueshift:svg-attributes',
    enforce: 'post',
    transform(code, id) {
      const [written, name] = (SVG_MODULE.test(id) && /\bexport default ([\w$]+);?$/m.exec(code)) || [];
      if (!written) return undefined;
      const wrapped = `import { inheritAttributes } from '@vueshift/runtime'; export default inheritAttributes(${name});`;
      return { code: code.replace(written, () => wrapped), map: null };
    },
  };
}

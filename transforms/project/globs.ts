// Points the file patterns of other tools at the migrated components: Tailwind, UnoCSS, lint-staged, scripts.
//   content: ['./src/**/*.{vue,js}']   →   content: ['./src/**/*.{jsx,tsx,js}']
import type { Project } from './Project';

const TOOL_CONFIG =
  /(^|\/)((tailwind|uno|unocss|windi|postcss|purgecss|lint-staged|vite|vitest)(\.[\w-]+)*\.config(\.\w+)+|\.lintstagedrc(\.\w+)?|package\.json)$/;

/** With `keepVue` the pattern goes on matching `.vue` files too. */
export function withReactExtensions(text: string, extensions: string[], keepVue: boolean): string {
  const convert = (listed: string[]): string[] => {
    const added = extensions.filter((extension) => !listed.includes(extension));
    return listed.flatMap((extension) => (extension === 'vue' ? [...(keepVue ? ['vue'] : []), ...added] : extension));
  };
  const glob = (listed: string[]): string => (listed.length > 1 ? `*.{${listed.join(',')}}` : `*.${listed[0]}`);
  return text
    .replace(/\*\.(?:\{([\w, ]*\bvue\b[\w, ]*)\}|vue(?![\w.]))/g, (_, list = 'vue') =>
      glob(convert(list.split(/ *, */))),
    )
    .replace(/(--ext[= ])([.\w,]*\bvue\b[.\w,]*)/g, (_, flag, list) => {
      const listed = convert(list.replaceAll('.', '').split(','));
      return flag + listed.map((extension) => `.${extension}`).join(',');
    });
}

export function componentExtensions(project: Project): string[] {
  const present = ['jsx', 'tsx'].filter((extension) => project.paths.some((path) => path.endsWith(`.${extension}`)));
  return present.length ? present : [project.setup.typescript ? 'tsx' : 'jsx'];
}

export function migrateGlobs(project: Project): void {
  const extensions = componentExtensions(project);
  const convert = (text: string): string => {
    const converted = withReactExtensions(text, extensions, project.hasVueFiles);
    // The new pattern may already be its neighbour in the list.
    return converted === text ? text : converted.replace(/(['"][^'"]*\*[^'"]*['"]), \1/g, '$1');
  };
  for (const path of project.matching(TOOL_CONFIG)) {
    // A stylesheet linter has no use for components that hold no styles, and Vue's plugin must not be given JSX.
    const isForVue = /stylelint|\bvue\(/;
    const convertLine = (line: string, at: number, lines: string[]): string =>
      isForVue.test(line) ||
      (/[[({]$/.test(line) && /stylelint/.test(lines[at + 1])) ||
      /\bvue\(\{$/.test(lines[at - 1] ?? '')
        ? line
        : convert(line);
    const text = project.read(path);
    if (text?.includes('vue')) project.write(path, text.split('\n').map(convertLine).join('\n'));
  }
  for (const path of project.matching(/\.p?css$/)) {
    const text = project.read(path);
    if (text?.includes('@source')) project.write(path, text.replace(/@source\s[^;]+/g, convert));
  }
}

/** Webpack marks a module path with `~`, which Vite does without: `@import '~bootstrap'` → `@import 'bootstrap'`. */
export function dropTildes(css: string): string {
  return css.replace(/(@(?:import|use|forward|require)\s+(?:\([\w\s,]+\)\s*)?['"]|url\(\s*['"]?)~(?=[@\w])/g, '$1');
}

// The comment by which a stylesheet asks `@vueshift/runtime/vite` to scope it after the preprocessor.
const TAG = '@vueshift-scope';

export function scopeMarker(scopeId: string, language: string): string {
  return language === 'css' ? `/* ${TAG} ${scopeId} */` : `// ${TAG} ${scopeId}`;
}

export const hasScopeMarker = (source: string): boolean => source.includes(`${TAG} data-v-`);

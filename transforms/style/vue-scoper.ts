import { compileStyle } from '@vue/compiler-sfc';
import type { Root } from 'postcss';

/** Runs Vue's own scoping over CSS. Throws PostCSS's error when the text does not parse. */
export function scopeWithVue(source: string, scopeId: string): Root {
  // The compiler prints a warning for each `>>>` and `::v-deep`, which are gone from its result.
  const { warn } = console;
  console.warn = () => {};
  try {
    const { rawResult, errors } = compileStyle({ source, id: scopeId, filename: '', scoped: true, trim: false });
    if (errors.length) throw errors[0];
    return rawResult!.root as Root;
  } finally {
    console.warn = warn;
  }
}

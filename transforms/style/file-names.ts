import { posix } from 'node:path';
import type { Survey } from '../survey';
import type { Sheet } from './sheet';

/** Hands out free paths for one component's stylesheets, which no other component can also choose. */
export class StyleNames {
  private readonly taken = new Set<string>();
  private readonly stem: string;

  constructor(
    private readonly survey: Survey,
    private readonly componentPath: string,
    outputPath: string,
    hash: string,
  ) {
    // `Foo.module.css` would be a CSS module.
    const stem = outputPath.replace(/\.\w+$/, '').replace(/\.module$/, '-module');
    this.stem = survey.spellings(componentPath) > 1 ? `${stem}.${hash}` : stem;
  }

  take({ language, moduleName, scoped }: Sheet): string {
    const ending = moduleName ? `.module.${language}` : `.${language}`;
    const ownName = moduleName && moduleName !== '$style' ? `.${moduleName.replace(/[^\w-]/g, '')}` : '';
    const kind = moduleName ? 'styles' : scoped ? 'scoped' : 'global';
    for (let attempt = 0; ; attempt++) {
      const stem = this.stem + ownName + (['', `.${kind}`][attempt] ?? `.${kind}-${attempt}`);
      const path = stem + ending;
      if (this.taken.has(path.toLowerCase()) || this.belongsToOther(stem) || this.clashes(path, language)) continue;
      this.taken.add(path.toLowerCase());
      return path;
    }
  }

  private belongsToOther(stem: string): boolean {
    return `${stem}.vue` !== this.componentPath && this.survey.spellings(`${stem}.vue`) > 0;
  }

  /** A new `button.scss` must not capture `@use 'button'` from `_button.scss` or `button/index.scss` either. */
  private clashes(path: string, language: string): boolean {
    const { dir, name } = posix.parse(path);
    const extensions = /^s[ac]ss$/.test(language) ? ['scss', 'sass', 'css'] : language === 'styl' ? ['styl'] : [];
    const rivals = [name, `_${name}`, `${name}/index`, `${name}/_index`].flatMap((rival) =>
      extensions.map((extension) => posix.join(dir, `${rival}.${extension}`)),
    );
    return [path, ...rivals].some((rival) => this.survey.spellings(rival) > 0) || this.survey.read(path) !== undefined;
  }
}

import type { DiagnosticCode } from '../diagnostics';

export type PackageManager = 'npm' | 'pnpm' | 'yarn' | 'bun';

/** `find` matches a whole specifier or its part before a slash. `replacement` is a path from the project root. */
export interface Alias {
  find: string;
  replacement: string;
}

/** An import that a build plugin adds by itself. */
export interface AutoImport {
  /** A package, or a path from the project root that starts with `./`. */
  from: string;
  /** An export's name, `default`, or `*` for the namespace. */
  imported: string;
  type?: boolean;
  /** Modules imported along with it, such as a UI kit's styles. */
  sideEffects?: string[];
}

/** What the project's configuration says, found without running any of it. Plain JSON. */
export interface ProjectSetup {
  /** Why the project cannot be migrated at all. */
  refusal?: { code: DiagnosticCode; message: string };
  packageName: string;
  packageManager: PackageManager;
  /** Every kind of dependency in package.json. */
  dependencies: Record<string, string>;
  /** The dependencies that are built on Vue, such as `pinia` or a UI kit. */
  vuePackages: string[];
  /** The workspace's packages whose components this run migrates too. */
  reactPackages?: string[];
  typescript: boolean;
  bundler: 'vite' | 'vue-cli' | 'other';
  viteConfig?: string;
  /** The folder that a specifier such as `/src/main.ts` starts from; empty for the project root. */
  webRoot: string;
  /** The longest `find` comes first. */
  aliases: Alias[];
  /** From unplugin-auto-import, by local name. */
  autoImports: Record<string, AutoImport>;
  /** From unplugin-vue-components and its resolvers, by PascalCase tag. */
  autoComponents: Record<string, AutoImport>;
  /** The same for directives, by PascalCase name without `v-`: `Loading`. */
  autoDirectives: Record<string, AutoImport>;
  /** The folder from which vue-router's plugin makes routes, unless its options or a layouts plugin change them. */
  pagesFolder?: string;
  /** The source of a regular expression for the tags that `isCustomElement` accepts. */
  customElements?: string;
  whitespace?: 'preserve' | 'condense';
  /** JSX in the project is Vue's. */
  vueJsx: boolean;
  /** Which imports of an SVG file give a component: all without a query, or only those with `?component`. */
  svgComponents?: 'default' | 'query';
  /** The build puts text in front of every Sass or Less file, so a stylesheet's own text is not all of it. */
  stylePrelude: boolean;
}

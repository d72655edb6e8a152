// Where the resolvers of UI kits find a component or a directive, and the styles that they load with it.
import { hyphenate } from '@vue/shared';
import type { ProjectFiles } from '../../types';
import type { AutoImport } from '../setup-types';
import { ImportedCall, isString, listOf, recordOf } from '../source/evaluate';
import { dependenciesOf, readManifest } from './manifest';
import { headlessUi, primeVue } from './unprefixed-kits';

type Options = Record<string, unknown>;

export interface Resolver {
  component(name: string): AutoImport | undefined;
  directive?(name: string): AutoImport | undefined;
}

const after = (prefix: string, name: string): string | undefined =>
  name.startsWith(prefix) && /^[A-Z]/.test(name.slice(prefix.length)) ? name.slice(prefix.length) : undefined;

function elementPlus({ importStyle = 'css' }: Options): Resolver {
  const entry = (imported: string, folder: string): AutoImport => {
    const style = importStyle === 'sass' ? 'index' : 'css';
    const folders = importStyle && folder !== 'auto-resizer' ? ['base', folder] : [];
    return {
      from: 'element-plus',
      imported,
      sideEffects: folders.map((name) => `element-plus/es/components/${name}/style/${style}`),
    };
  };
  const directives = new Map([
    ['Loading', 'ElLoadingDirective'],
    ['Popover', 'ElPopoverDirective'],
    ['InfiniteScroll', 'ElInfiniteScroll'],
  ]);
  return {
    component(name) {
      const [icon, rest] = [after('ElIcon', name), after('El', name)];
      if (icon) return { from: '@element-plus/icons-vue', imported: icon };
      return rest ? entry(name, hyphenate(rest)) : undefined;
    },
    directive: (name) => (directives.has(name) ? entry(directives.get(name)!, hyphenate(name)) : undefined),
  };
}

/** For kits whose styles are not filed by component name, the one sheet with all of them is loaded. */
function prefixed(prefix: string, from: string, { keepsPrefix = false, sheet = '' } = {}): Resolver {
  return {
    component(name) {
      const rest = after(prefix, name);
      return rest
        ? { from, imported: keepsPrefix ? name : rest, sideEffects: sheet ? [`${from}/${sheet}`] : [] }
        : undefined;
    },
  };
}

const RESOLVERS: Record<string, (options: Options) => Resolver | undefined> = {
  ElementPlusResolver: elementPlus,
  NaiveUiResolver: () => prefixed('N', 'naive-ui', { keepsPrefix: true }),
  AntDesignVueResolver: () => prefixed('A', 'ant-design-vue'),
  TDesignResolver: () => prefixed('T', 'tdesign-vue-next'),
  Vuetify3Resolver: () => prefixed('V', 'vuetify/components', { keepsPrefix: true }),
  QuasarResolver: () => prefixed('Q', 'quasar', { keepsPrefix: true }),
  IonicResolver: () => prefixed('Ion', '@ionic/vue', { keepsPrefix: true }),
  PrimeVueResolver: primeVue,
  HeadlessUiResolver: headlessUi,
  VantResolver: ({ importStyle }) => prefixed('Van', 'vant', { sheet: importStyle === false ? '' : 'lib/index.css' }),
  ArcoResolver: ({ importStyle, sideEffect }) => {
    const sheet = importStyle === 'less' ? 'es/index.less' : 'dist/arco.css';
    // Without styles of its own the resolver leaves them to the kit's Vite plugin, which sees the new import.
    return prefixed('A', '@arco-design/web-vue', { sheet: importStyle && sideEffect !== false ? sheet : '' });
  },
};

/** `<i-mdi-home>` is `~icons/mdi/home`. A name does not show where its set ends, so the sets must be known. */
function icons(options: Options, files: ProjectFiles): Resolver | undefined {
  const installed = Object.keys(dependenciesOf(readManifest(files))).flatMap(
    (name) => /^@iconify-json\/(.+)/.exec(name)?.[1] ?? [],
  );
  const standard = options.enabledCollections ? listOf(options.enabledCollections) : installed;
  const aliases = recordOf(options.alias);
  const sets = [...standard, ...listOf(options.customCollections), ...Object.keys(aliases)].filter(isString);
  const prefix = options.prefix ?? options.componentPrefix ?? 'i';
  const start = isString(prefix) && prefix ? `${hyphenate(prefix)}-` : '';
  if (!standard.length) return undefined;
  return {
    component(name) {
      const tag = hyphenate(name);
      const [set] = sets.filter((one) => tag.startsWith(`${start}${one}-`)).sort((a, b) => b.length - a.length);
      const icon = set && tag.slice(start.length + set.length + 1);
      return icon ? { from: `~icons/${aliases[set] ?? set}/${icon}`, imported: 'default' } : undefined;
    },
  };
}

export function resolverFor(value: unknown, files: ProjectFiles): Resolver | undefined {
  if (value instanceof ImportedCall && value.from === 'unplugin-icons/resolver')
    return icons(recordOf(value.args[0]), files);
  if (!(value instanceof ImportedCall) || !Object.hasOwn(RESOLVERS, value.imported)) return undefined;
  // PrimeVue 3's resolver has the same name, and other components.
  if (value.imported === 'PrimeVueResolver' && value.from !== '@primevue/auto-import-resolver') return undefined;
  return RESOLVERS[value.imported](recordOf(value.args[0]));
}

// What the whole project does that bears on any one component: who imports it, and what may reach for its instance.
import { posix } from 'node:path';
import { hyphenate } from '@vue/shared';
import type { Survey } from '../../survey';
import type { FileFacts } from '../../survey/facts';
import { question } from '../../survey/questions';
import { spelledPath } from '../../survey/resolve';

/** Each pattern finds the same thing in a `.vue` file and in what that file becomes. */
const TRAITS = {
  capturesErrors: /\b(on|use)ErrorCaptured\b|\berrorCaptured\b|\.errorHandler\s*=/,
  walksUp: /\$(parent|root)\b|\b(getCurrentInstance|instance|vm)(\(\))?[!?]?\.(parent|root)\b/,
  walksFar: /\$root\b|\$parent\b(?![!?]?\.\w)|\b(getCurrentInstance|instance|vm)(\(\))?[!?]?\.(parent|root)\b/,
  walksDown: /\.subTree\b|\bcloneVNode\b/,
  movesFocus: /\.focus\(|\bautofocus\b/,
  suspends: /<suspense\b|\bh\(\s*Suspense\b/i,
  animates: /<transition\b|\bh\(\s*Transition/i,
  showsRoutes: /<router-?view\b|\bh\(\s*RouterView\b/i,
  resetsForms: /\btype=["']reset\b|\.reset\(\)/,
  watches:
    /\b(use)?[wW]atch(\w*Effect)?\s*[(:<]|\$watch\b|\buse(Layout)?Effect\(|\b(on|use)(Mounted|Unmounted|BeforeUnmount)\(|\b(mounted|unmounted|beforeUnmount)\s*[(:]/,
  cleansUp: /\b(on|use)Unmounted\(|\bunmounted\s*[(:]|\buse(Layout)?Effect\([^]*\breturn \(\) =>/,
  waits: /\bawait\b|\.then\(|\bfetch\(|\bconsole\.|\bnew (XMLHttpRequest|WebSocket|EventSource)\b/,
  // In vue-i18n's legacy mode each component has a `$t` of its own.
  sharesTranslations: /\bcreateI18n\b[^]*\blegacy\s*:\s*false/,
  scopesTranslations: /\bglobalInjection\s*:\s*false|\blegacy\s*:\s*true\b|\$t\s*=[^=>]/,
  splitsStores: /\bprovide\(\s*(['"]store['"]|storeKey)|\bsetActivePinia\(/,
  mountsApp: /\bcreate(App|Root)\s*\(/,
};

export type Trait = keyof typeof TRAITS;

export interface PlainFacts {
  traits: Trait[];
  /** The fixed beginnings of paths by which the file imports many modules at once. */
  globs: string[];
  /** It only hands on what other modules export. */
  isBarrel: boolean;
}

const GLOB =
  /\b(?:import\.meta\.glob\w*(?:<.*?>)?|require\.context)\s*\(\s*(\[[^\]]*\]|[^,)]*)|\bimport\s*\(\s*(`[^`]*\$\{[^`]*`|['"][^'"]*['"]\s*\+)/g;
const NO_COMPONENT = /\.(json|ya?ml|md|svg|png|jpe?g|webp|css|[jt]s)['"`]$/;
const NO_PART_OF_APP = /\.(spec|test)\.\w+$|(^|\/)__tests__\/|\.d\.ts$|^dist\//;

const HANDS_ON =
  /\/\/.*|\/\*[^]*?\*\/|\b(import|export)\s[\w\s,{}*$]*\bfrom\s*['"][^'"]*['"]|\bexport\s*\{[\w\s,$]*\}/g;

const isBarrel = (source: string): boolean =>
  /\bexport\s*[{*]/.test(source) && !/[^\s;]/.test(source.replace(HANDS_ON, ''));

export function describeTraits(source: string): PlainFacts {
  const globs = [...source.matchAll(GLOB)]
    .flatMap(([, patterns, computed]) => (patterns ?? computed).match(/['"`][^'"`]*['"`]/g) ?? ['""'])
    .filter((pattern) => !NO_COMPONENT.test(pattern) && pattern[1] !== '!')
    .map((pattern) => pattern.slice(1, -1).replace(/[^/]*[*{$].*/, ''));
  const traits = (Object.keys(TRAITS) as Trait[]).filter((trait) => TRAITS[trait].test(source));
  return { traits, globs, isBarrel: isBarrel(source) };
}

export const sourcesOf = (survey: Survey): [string, FileFacts][] =>
  Object.entries(survey.facts).filter(([path]) => !NO_PART_OF_APP.test(path));

const filesWithTrait = question('trait', (survey, trait) =>
  sourcesOf(survey).flatMap(([path, facts]) => (facts.plain.traits.includes(trait as Trait) ? [path] : [])),
);

export const filesThat = (trait: Trait, survey: Survey): string[] => filesWithTrait(survey, trait);

export const projectHas = (trait: Trait, survey: Survey): boolean => filesThat(trait, survey).length > 0;

function indexImporters(survey: Survey): Map<string, Set<string>> {
  const importers = new Map<string, Set<string>>();
  const { autoComponents } = survey.setup;
  for (const [path, { imports, tags }] of sourcesOf(survey)) {
    const automatic = tags.flatMap(({ tag }) => (Object.hasOwn(autoComponents, tag) ? [autoComponents[tag].from] : []));
    const registered = tags.flatMap(({ tag }) => survey.globalImport('component', tag) ?? []);
    const targets = [
      ...registered.map(({ from, importer }) => survey.resolve(from, importer)),
      ...imports.map((from) => survey.resolve(from, path)),
      ...automatic.map((from) => survey.resolve(from, '')),
    ];
    for (const target of targets) if (target) importers.set(target, (importers.get(target) ?? new Set()).add(path));
  }
  return importers;
}

const importers = question('importers', (survey, path) => [
  ...(survey.once('plain:importers', () => indexImporters(survey)).get(path) ?? []),
]);

export const importersOf = (path: string, survey: Survey): string[] => importers(survey, path);

export const isImportedByPattern = (path: string, survey: Survey): boolean => isGlobbed(survey, path);

const isGlobbed = question('globbed', (survey, path) => {
  const folders = survey.once('plain:globs', () =>
    sourcesOf(survey).flatMap(([from, { plain }]) =>
      plain.globs.map((start) =>
        posix.normalize(`${spelledPath(`${start}_`, from, survey.setup) ?? '_'}`).slice(0, -1),
      ),
    ),
  );
  return folders.some((folder) => path.startsWith(folder));
});

export const isComponentFile = (path: string): boolean => /\.(vue|[jt]sx)$/.test(path);

export const isBarrelFile = (path: string, survey: Survey): boolean => Boolean(survey.factsOf(path)?.plain.isBarrel);

/** Whether a registered component's name stands anywhere as text, apart from its registration. */
export const isNamedAsText = question('named-as-text', (survey, name) => {
  const quoted = new RegExp(`['"\`](${name}|${hyphenate(name)})['"\`]`, 'g');
  const count = (path: string): number =>
    survey
      .read(path)!
      .replace(/\b(class(Name)?|aria-label)="[^"]*"|\b(name: |displayName = )['"]\w+['"]/g, '')
      .match(quoted)?.length ?? 0;
  return sourcesOf(survey).reduce((sum, [path]) => sum + count(path), 0) > 1;
});

/** Whether a chain of importing components leads back to this one. */
export const isInCycle = (path: string, survey: Survey): boolean => leadsBack(survey, path);

const leadsBack = question('cycle', (survey, path) => {
  const leadsOn = (file: string): boolean => isComponentFile(file) || isBarrelFile(file, survey);
  const above = new Set(importersOf(path, survey).filter(leadsOn));
  for (const file of above) for (const next of importersOf(file, survey)) if (leadsOn(next)) above.add(next);
  return above.has(path);
});

function filesAbove(paths: string[], survey: Survey): Set<string> {
  const above = new Set(paths.flatMap((path) => importersOf(path, survey)));
  for (const file of above) for (const next of importersOf(file, survey)) above.add(next);
  return above;
}

/** Whether a component could be what `$parent` or `$root` gives somewhere. A host shows content that others wrote. */
export function mayBeReachedFromBelow(path: string, isHost: boolean, survey: Survey): boolean {
  return filesThat('walksUp', survey).some((walker) => {
    const users = importersOf(walker, survey);
    if (isImportedByPattern(walker, survey)) return true;
    const isNear = !filesThat('walksFar', survey).includes(walker) && [walker, ...users].every(isComponentFile);
    if (!isNear) return users.length > 0 && (isHost || filesAbove([walker], survey).has(path));
    return users.includes(path) || (isHost && users.some((user) => filesAbove([path], survey).has(user)));
  });
}

/** A module that nothing imports does nothing. */
export const handlesErrors = (survey: Survey): boolean =>
  filesThat('capturesErrors', survey).some(
    (path) =>
      importersOf(path, survey).length > 0 ||
      isImportedByPattern(path, survey) ||
      filesThat('mountsApp', survey).includes(path),
  );

/** Whether a file that these import, however indirectly, has a watcher, or a hook that may become the same effect. */
export function mayWatchBelow(paths: string[], survey: Survey): boolean {
  const watchers = filesThat('watches', survey);
  const above = filesAbove(watchers, survey);
  return paths.some((path) => watchers.includes(path) || above.has(path));
}

const PLAIN_PACKAGE =
  /^(lodash(-es)?|dayjs|moment|luxon|date-fns|numeral|axios|ky|ofetch|qs|query-string|clsx|classnames|zod|yup|nanoid|uuid|marked|@mdi\/js|@fortawesome\/free-[\w-]+)(\/|$)/;

export const isPlainPackage = (specifier: string): boolean => PLAIN_PACKAGE.test(specifier);

/** A module that cannot reach Vue's reactivity, so that nothing it makes is reactive. */
export function isFreeOfReactivity(path: string, survey: Survey): boolean {
  const reached = new Set([path]);
  const automatic = Object.keys(survey.setup.autoImports);
  for (const file of reached) {
    const facts = survey.factsOf(file);
    if (!facts) continue;
    if (isComponentFile(file) || automatic.some((name) => survey.read(file)!.includes(`${name}(`))) return false;
    for (const specifier of facts.imports) {
      const target = survey.resolve(specifier, file);
      if (target) reached.add(target);
      else if (!isPlainPackage(specifier)) return false;
    }
  }
  return true;
}

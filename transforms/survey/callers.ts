// Who renders each component, and which attributes they give it.
import { listenerName } from '../../runtime/src/dom/event-names';
import { declaredInFile } from '../shared/declared';
import { componentNameOf } from '../shared/names';
import type { TagUse } from './facts';
import type { Survey } from './index';

export interface Caller {
  path: string;
  /** Absent where the component is used as a value, so that anything may be passed. */
  use?: TagUse;
}

const MOUNTED: TagUse = { tag: '', passes: [], isRoot: false };

export function indexCallers(survey: Survey): Map<string, Caller[]> {
  const callers = new Map<string, Caller[]>();
  const add = (component: string | undefined, caller: Caller): void => {
    if (component?.endsWith('.vue') && !callers.get(component)?.push(caller)) callers.set(component, [caller]);
  };
  const routesGetAttributes = Object.values(survey.facts).some(
    ({ tags }) =>
      tags.some(({ tag }) => tag === 'RouterView') &&
      tags.some(
        ({ tag, passes }) => /^(RouterView|Component)$/.test(tag) && passes.some((name) => !/^(is|name)$/.test(name)),
      ),
  );
  for (const [path, { imports, tagImports, tags, onlyMounts }] of Object.entries(survey.facts)) {
    if (path.endsWith('.d.ts')) continue;
    const asTags = new Set(Object.values(tagImports));
    for (const specifier of imports) {
      if (!asTags.has(specifier))
        add(survey.resolve(specifier, path), { path, use: onlyMounts && !routesGetAttributes ? MOUNTED : undefined });
    }
    for (const use of tags) {
      const imported = Object.hasOwn(tagImports, use.tag) ? survey.resolve(tagImports[use.tag], path) : undefined;
      const self = use.tag === componentNameOf(path) ? path : undefined;
      add(imported ?? self ?? survey.resolve(survey.setup.autoComponents[use.tag]?.from ?? '', ''), { path, use });
    }
  }
  return callers;
}

/** The names that may reach a component without its declaring them. `*` stands for any. */
export function undeclaredAttributes(
  path: string,
  survey: Survey,
  declared?: string[],
  seen = new Set<string>(),
): string[] {
  if (seen.has(path)) return [];
  seen.add(path);
  const callers = survey.callersOf(path);
  const passed = callers.flatMap(({ path: caller, use }) =>
    use ? [...use.passes, ...(use.isRoot ? undeclaredAttributes(caller, survey, undefined, seen) : [])] : ['*'],
  );
  if (!callers.length || passed.includes('*')) return ['*'];
  if (!passed.length) return [];
  const own = declared ?? declaredNames(path, survey);
  return [...new Set(passed)].filter((name) => !own.includes(name));
}

function declaredNames(path: string, survey: Survey): string[] {
  const { props, emits } = declaredInFile(path, survey) ?? { props: new Map(), emits: [] };
  return [...props.keys(), ...emits.map(listenerName)];
}

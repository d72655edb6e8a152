// The prop types that wrappers of RouterLink and the built-in components extend. Knowing them here spares reading
// node_modules, which may not be installed.
import { TRANSITION_PROP_NAMES } from '../../../runtime/src/builtins/transition/props';
import { tsType } from '../ast/build';
import type { Node } from '../ast/nodes';
import { importOf, isVueSource, RUNTIME } from '../imports';

function transitionMember(name: string): string {
  if (/^(appear|css|persisted)$/.test(name)) return `${name}?: boolean`;
  if (name === 'duration') return 'duration?: number | object';
  return `${name}?: ${name.startsWith('on') ? 'Function' : 'string'}`;
}

const transitionMembers = (without: string): string =>
  TRANSITION_PROP_NAMES.filter((name) => name !== 'children' && name !== without)
    .map(transitionMember)
    .join('; ');

const OF_VUE = new Map([
  ['TransitionProps', transitionMembers('')],
  ['TransitionGroupProps', `${transitionMembers('mode')}; tag?: string; moveClass?: string`],
  ['KeepAliveProps', 'include?: string | object; exclude?: string | object; max?: number | string'],
  ['TeleportProps', 'to: string | object | null | undefined; disabled?: boolean; defer?: boolean'],
]);

const OF_ROUTER = new Map([
  ['RouterViewProps', 'name?: string; route?: object'],
  [
    'RouterLinkProps',
    'to: string | object; replace?: boolean; custom?: boolean; viewTransition?: boolean; ' +
      'activeClass?: string; exactActiveClass?: string; ariaCurrentValue?: string',
  ],
]);

export function libraryPropsType(name: Node): Node | undefined {
  const imported = importOf(name);
  if (!imported) return undefined;
  const isRouter = imported.from === 'vue-router' || imported.from === `${RUNTIME}/router`;
  const members = (isRouter ? OF_ROUTER : isVueSource(imported.from) ? OF_VUE : undefined)?.get(imported.name);
  return members === undefined ? undefined : tsType`{ ${members} }`;
}

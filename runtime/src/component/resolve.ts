import { camelize, capitalize } from '@vue/shared';
import { warn } from '../core/errors';
import { foreign } from '../core/foreign';
import { currentInstance } from '../core/instance';
import type { Data, Loose } from '../core/types';
import type { Directive } from '../dom/directive';
import type { AppContext } from './app';
import { toComponent } from './define-component';

/** A render function that Vue runs for the bridge has no instance of ours, and looks in the first app. */
export const firstApp: { context?: AppContext } = {};

/** Looks among local registrations, then the app's. Slot content renders below its author, so ancestors count too. */
function findRegistered(kind: 'components' | 'directives', name: string): Loose {
  const lookUp = (registry: Data | undefined) =>
    [name, camelize(name), capitalize(camelize(name))]
      .map((key) => registry && Object.hasOwn(registry, key) && registry[key])
      .find(Boolean);
  const instance = currentInstance();
  let found = lookUp(instance?.type[kind] as Data) ?? lookUp((instance ? instance.app : firstApp.context)?.[kind]);
  for (let above = instance?.parent; above && !found; above = above.parent) found = lookUp(above.type[kind] as Data);
  return found;
}

/** The component registered under a name. Failing that the name itself, which then renders as an element. */
export function resolveComponent(name: string): Loose {
  const found = findRegistered('components', name) ?? name;
  // Options must become a component to be a tag. The bridge looks at what a kit registered, and converts it itself.
  return foreign.component ? found : toComponent(found);
}

export function resolveDynamicComponent(source: unknown): Loose {
  return typeof source === 'string' ? resolveComponent(source) : source;
}

export function resolveDirective(name: string): Directive | undefined {
  return findRegistered('directives', name) ?? warn(`No directive is registered as "${name}".`);
}

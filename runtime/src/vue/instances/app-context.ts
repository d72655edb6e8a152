import type { AppContext as VueAppContext } from 'vue';
import type { AppContext } from '../../component/app';
import type { Data, Loose } from '../../core/types';

const contexts = new WeakMap<object, VueAppContext>();
const ours = new WeakMap<object, AppContext>();
let withoutApp: AppContext | undefined;

/** How a registered component is shown to Vue. React's components need a wrapper, once the bridge has those. */
export const registered = { adapt: (component: Loose): Loose => component };

export const adaptRegistry = (components: Data): Data =>
  new Proxy(components, { get: (all, name: string) => all[name] && registered.adapt(all[name]) });

function emptyContext(): AppContext {
  const config = { globalProperties: {}, optionMergeStrategies: {}, compilerOptions: {} };
  return { config, provides: Object.create(null), components: {}, directives: {}, mixins: [] } as Loose;
}

/** An app's context as Vue's components need it. Registrations, provides and settings are shared. */
export function vueContextOf(app: AppContext | null): VueAppContext {
  const context: Data = app ?? (withoutApp ??= emptyContext());
  if (!contexts.has(context)) {
    // On the context itself, because plugins keep `app._context` to render messages and dialogs with.
    for (const cache of ['optionsCache', 'propsCache', 'emitsCache']) context[cache] ??= new WeakMap();
    context.config.isNativeTag ??= () => false;
    const made = Object.create(context, { components: { value: adaptRegistry(context.components) } });
    contexts.set(context, made);
    ours.set(made, context as AppContext);
  }
  return contexts.get(context)!;
}

/** The way back. The context of an app that Vue created serves as it is. */
export const contextOf = (context: VueAppContext): AppContext => ours.get(context) ?? (context as Loose);

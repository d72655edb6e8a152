// Ordinary React subscriptions to the state that Vue's libraries hold, for components without `observer`.
import { computed, effectScope, ReactiveEffect, shallowRef, traverse } from '@vue/reactivity';
import { useContext } from 'react';
import type { AppContext } from '../component/app';
import { ParentContext, RootContext } from '../core/instance';
import { useSelector } from '../core/selector';
import type { Loose } from '../core/types';

function useApp(): AppContext {
  const root = useContext(RootContext);
  return (useContext(ParentContext)?.app ?? root)!;
}

/** The app's Vuex store. Read it through `useSelector`. */
export const useVuexStore = (): Loose => useApp().config.globalProperties.$store;

export type Translate = (key: string | number, ...details: Loose[]) => string;

/** Gives a function that is replaced whenever a message that it has translated may read differently. */
function createTranslator(app: AppContext): () => Translate {
  const edition = shallowRef(0);
  const scope = effectScope(true);
  const effects = new Map<string, ReactiveEffect<string>>();

  function translate(key: string | number, ...details: Loose[]): string {
    // An observer that calls this follows the messages, and whatever it fills them with.
    traverse([edition, details]);
    const name = `${details[1]?.locale} ${key}`;
    const effect = effects.get(name) ?? scope.run(() => new ReactiveEffect(String))!;
    effects.set(name, effect);
    effect.scheduler ??= () => edition.value++;
    effect.fn = () => app.config.globalProperties.$t(key, ...details);
    return effect.run();
  }

  const current = computed(() => (void edition.value, translate.bind(null)));
  return () => current.value;
}

const translators = new WeakMap<AppContext, () => Translate>();

/** vue-i18n's global `t`. The component renders again, with a new `t`, when the locale or the messages change. */
export function useTranslation(): { t: Translate } {
  const app = useApp();
  if (!translators.has(app)) translators.set(app, createTranslator(app));
  return { t: useSelector(translators.get(app)!) };
}

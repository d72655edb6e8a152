// What a component has declared and been given, in Vue's form. Composables that forward props and events read these.
import { camelize, isOn, toHandlerKey } from '@vue/shared';
import { declareEvent } from '../../component/declare-props';
import { fold, isSlotProp } from '../../component/names';
import type { Instance } from '../../core/instance';
import type { Data } from '../../core/types';
import { domEventName, listenerName } from '../../dom/event-names';
import { undeclaredListener } from '../from-vue/prop-names';

/** `onUpdateOpen` listens for `update:open`. */
const eventOf = (listener: string): string =>
  undeclaredListener(listener).replace(/^on(.)/, (_, letter: string) => letter.toLowerCase());

const eventsOf = ({ rules }: Instance): string[] => [
  ...new Set(rules?.events.map((name) => (isOn(name) ? eventOf(name) : name))),
];

/** Where the declarations were out of sight, a listener for anything but an event of the DOM stands for one. */
function declareGivenEvents(instance: Instance): void {
  const isCustom = (key: string) => isOn(key) && listenerName(domEventName(key.slice(2))) !== key;
  for (const key of Object.keys(instance.given).filter(isCustom)) {
    if (!instance.rules!.isEmitted(key)) declareEvent(instance, key);
  }
}

function propsOf({ rules }: Instance): Data {
  const names = new Set([...(rules?.declared?.values() ?? []), ...(rules?.resolvers.keys() ?? [])]);
  return Object.fromEntries([...names].map((name) => [name, rules!.resolvers.get(name)?.options ?? {}]));
}

export function vueTypeOf(instance: Instance): Data {
  const { type } = instance;
  return {
    __name: type.name,
    props: propsOf(instance),
    ...type,
    get emits() {
      if (instance.rules?.isOpen) declareGivenEvents(instance);
      return eventsOf(instance);
    },
  };
}

/**
 * The props of the instance's node. Its own `props` hold the attributes too, unlike Vue's. So those are not listed
 * here, or code that forwards whatever is in both would pass them on a second time.
 */
export function givenProps(instance: Instance): Data {
  const { given, rules, props } = instance;
  const listeners = new Map(eventsOf(instance).map((event) => [fold(`on${event}`), toHandlerKey(camelize(event))]));
  const result: Data = {};
  for (const [key, value] of Object.entries(given)) {
    if (key === 'ref' || isSlotProp(key)) continue;
    const name = rules?.nameFor(key) ?? key;
    const spelled = isOn(key) ? (listeners.get(fold(key)) ?? undeclaredListener(key)) : name;
    const enumerable = Object.prototype.propertyIsEnumerable.call(props, name) || listeners.has(fold(key));
    Object.defineProperty(result, spelled, { value, enumerable, configurable: true });
  }
  return result;
}

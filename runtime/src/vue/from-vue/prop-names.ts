// From React's spelling of props to Vue's. What a component declares decides wherever it can.
import { camelize, hyphenate, isOn, toHandlerKey } from '@vue/shared';
import { mergeProps } from '../../component/merge-props';
import { fold } from '../../component/names';
import type { Data, Loose } from '../../core/types';
import { unpack } from '../../template/declarations';
import { domAttributeName } from '../../dom/attribute-names';
import { domEventName, listenerName } from '../../dom/event-names';

export interface Declarations {
  /** Props and listeners, by their own name and by the folded one. */
  names: Map<string, string>;
  /** The props that take text and no Boolean. */
  texts: Set<string>;
  /** It is a function with no list of props, so it reads every attribute as one. */
  takesAll: boolean;
}

const keysOf = (declared: Loose): string[] => (Array.isArray(declared) ? declared : Object.keys(declared ?? {}));

function layersOf(type: Loose): Data[] {
  return type ? [...[type.extends, ...(type.mixins ?? [])].flatMap(layersOf), type.__vccOpts ?? type] : [];
}

const known = new WeakMap<object, Declarations>();

export function declarationsOf(type: Loose): Declarations {
  if (known.has(type)) return known.get(type)!;
  const texts = new Set<string>();
  const all = layersOf(type).flatMap(({ props, emits }) => {
    for (const name of keysOf(props)) {
      const types = [props[name]?.type ?? props[name]].flat();
      if (types.includes(String) && !types.includes(Boolean)) texts.add(camelize(name));
    }
    return [...keysOf(props).map(camelize), ...keysOf(emits).map((event) => toHandlerKey(camelize(event)))];
  });
  const names = new Map(all.map((name) => [fold(name), name]));
  for (const name of all) names.set(name, name);
  known.set(type, { names, texts, takesAll: typeof type === 'function' && !type.props });
  return known.get(type)!;
}

export function undeclaredListener(key: string): string {
  const event = domEventName(key.slice(2));
  if (listenerName(event) === key) return toHandlerKey(event);
  return key.replace(/^onUpdate([A-Z])/, (_, letter: string) => `onUpdate:${letter.toLowerCase()}`);
}

const RENAMED: Data = { className: 'class', classNameProp: 'className', keyProp: 'key' };

export function vueName(key: string, { names, takesAll }: Declarations): string {
  if (Object.hasOwn(RENAMED, key)) return RENAMED[key];
  const declared = names.get(key) ?? names.get(fold(key));
  if (declared) return declared;
  if (isOn(key)) {
    const [, base, suffixes] = /^(.+?)((?:Once|(?<!Pointer)Capture|Passive)*)$/.exec(key)!;
    return (names.get(fold(base)) ?? undeclaredListener(base)) + suffixes;
  }
  if (takesAll || /Modifiers$|HTML$|^textContent$/.test(key)) return key;
  return domAttributeName(key) ?? hyphenate(key);
}

/** `mergeProps` for a Vue component. Kits hand a `key` to their slots among other props, which JSX must not spread. */
export function vueProps(...sources: Parameters<typeof mergeProps>): Loose {
  const { key, ...props } = mergeProps(...sources);
  return key == null ? props : { ...props, keyProp: key };
}

const UNITLESS =
  /^(--|(?:aspectRatio|animationIterationCount|columnCount|columns|flex(Grow|Shrink)?|fontWeight|grid(Area|(Row|Column)(Start|End)?)|lineHeight|order|orphans|scale|tabSize|widows|zIndex|zoom)$)|[oO]pacity$|[lL]ineClamp$|^stroke/;

/** React adds `px` to a number, and Vue does not. */
export function vueStyle(style: Loose): Loose {
  if (!style || typeof style !== 'object' || Array.isArray(style)) return style;
  const withUnit = ([name, value]: [string, unknown]) => [
    name,
    typeof value === 'number' && value && !UNITLESS.test(name) ? `${value}px` : value,
  ];
  return Object.fromEntries(Object.entries(unpack(style)).map(withUnit));
}

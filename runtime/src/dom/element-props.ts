import { isOn } from '@vue/shared';
import { combineProps } from '../component/combine-props';
import type { Data, Loose } from '../core/types';
import { reactAttributeName } from './attribute-names';
import { attach, type Binding } from './binding';
import { BUBBLING_EVENTS } from './event-names';
import { listenByProp, native } from './listen';
import { domProps } from './properties';

const REACT_ONLY = /^(key|children|className|style|htmlFor|default(Value|Checked)|dangerously.*|suppress.*)$/;
// React would make these controlled, set them only once, or not know them.
const PROPERTIES =
  /^(value|checked|selected|muted|indeterminate|volume|srcObject|textContent|innerText|scroll(Top|Left))$/;

const samples = new Map<string, Data>();

/** An element to ask which properties a tag has. Tags of SVG and MathML give an unknown element. */
function sampleOf(tag: string) {
  if (!samples.has(tag)) samples.set(tag, document.createElement(tag.includes('-') ? 'span' : tag));
  return samples.get(tag)!;
}

/** Turns attributes and listeners with Vue's meaning into props for an element, on top of its `own` React props. */
export function toElementProps(tag: string, attributes: Data, own: Data = {}): Data {
  const sample = sampleOf(tag);
  const props: Data = {};
  const properties: Data = {};
  const bindings: Binding[] = [];

  for (const [key, value] of Object.entries(attributes)) {
    if (key === 'ref' || key === 'rootRef') bindings.push(value);
    else if (isOn(key)) {
      if (!` ${BUBBLING_EVENTS} `.includes(` ${key.slice(2)} `)) bindings.push(listenByProp(key, value));
      else if (value) props[key] = native(value);
    } else if (REACT_ONLY.test(key) || /^(data|aria)-/.test(key)) props[key] = value;
    else if (key === 'innerHTML') props.dangerouslySetInnerHTML = { __html: value ?? '' };
    else if (/^[.^]/.test(key)) properties[key.replace(/^\./, '')] = value;
    else if (PROPERTIES.test(key)) properties[key in sample ? key : `^${key}`] = value;
    else if (tag.includes('-')) props[key] = value;
    else setAttribute(key, value);
  }

  function setAttribute(key: string, value: Loose) {
    const lower = key.toLowerCase();
    let name = reactAttributeName(key);
    if (name === key && reactAttributeName(lower) === lower && !(sample instanceof HTMLUnknownElement)) name = lower;
    const isBoolean =
      typeof (sample[name] ?? sample[lower]) === 'boolean' || /^(readonly|allowfullscreen|itemscope)$/.test(lower);
    if (lower === 'autofocus') properties['^autofocus'] = value || value === '' ? '' : null;
    else if (isBoolean && lower !== 'translate') props[name] = value === '' || value;
    // React drops these values, or warns about them. Vue writes them out.
    else if (/^[bf]/.test(typeof value) || (value === '' && name === 'src')) {
      props[name] = undefined;
      properties[`^${lower}`] = value;
    } else props[name] = value;
  }

  // Properties come first, because `v-model` reads them.
  const setProperties = Object.keys(properties).length > 0 && domProps(properties);
  const result = combineProps(own, props);
  if (setProperties || bindings.length) result.ref = attach(setProperties, own.ref, ...bindings);
  return result;
}

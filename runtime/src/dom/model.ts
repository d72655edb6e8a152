import { isRef, traverse, type Ref } from '@vue/reactivity';
import { isSet, looseEqual, looseIndexOf, looseToNumber } from '@vue/shared';
import { callGuarded } from '../core/errors';
import type { Loose } from '../core/types';
import { bind, type Behaviour, type Binding } from './binding';
import { boundValue } from './properties';
import { instanceAround } from './react-internals';

export interface ModelOptions {
  lazy?: boolean;
  number?: boolean;
  trim?: boolean;
  /** What a checkbox or radio stands for. */
  value?: unknown;
  trueValue?: unknown;
  falseValue?: unknown;
}

interface Model {
  /** The value at the time of the render. */
  value: Loose;
  assign(value: unknown): void;
  options: ModelOptions;
}

type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedIndex'>;

/** `v-model` on an input, textarea or select. It binds a ref, or one key of an object. */
export function model(source: Ref<Loose> | { value: Loose }, options?: ModelOptions): Binding;
export function model(owner: object | null | undefined, key: PropertyKey, options?: ModelOptions): Binding;
export function model(owner: Loose, second?: PropertyKey | ModelOptions, third?: ModelOptions): Binding {
  const hasKey = second !== undefined && typeof second !== 'object';
  const key = hasKey ? second : 'value';
  const options = (hasKey ? third : second) ?? {};
  const target = isRef(owner[key]) ? owner[key] : undefined;
  const value = target ? target.value : owner[key];
  // Checkboxes and selects follow changes inside a list.
  if (Array.isArray(value) || isSet(value)) traverse(value);
  const assign = (next: unknown) => (target ? (target.value = next) : (owner[key] = next));
  return bind(model, keepModel, { value, assign, options });
}

const isChoice = (field: Field) => field.type === 'checkbox' || field.type === 'radio';
const isSelect = (field: Field) => field.localName === 'select';
const isNumeric = (field: Field, { options }: Model) => options.number || field.type === 'number';

function keepModel(field: Field): Behaviour<Model> {
  const instance = instanceAround(field);
  const listening = new AbortController();
  const on = (type: string, run: () => unknown) => field.addEventListener(type, run, { signal: listening.signal });
  let current: Model;
  let isComposing = false;

  const store = (value: unknown) => callGuarded(current.assign, instance, 'native event handler', [value]);

  function endComposition() {
    if (!isComposing) return;
    isComposing = false;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }

  on('input', () => {
    if (!isChoice(field) && !isSelect(field) && !current.options.lazy && !isComposing) store(readText(field, current));
  });
  on('change', () => {
    if (isSelect(field)) return store(readSelect(field, current));
    if (isChoice(field)) return store(readChoice(field, current));
    if (current.options.lazy) store(readText(field, current));
    if (current.options.trim || isNumeric(field, current)) field.value = String(readText(field, current));
    // Some browsers end a composition by `change` alone.
    endComposition();
  });
  on('compositionstart', () => (isComposing = !current.options.lazy));
  on('compositionend', endComposition);

  return {
    update(next) {
      const previous: Model | undefined = current;
      current = next;
      if (isSelect(field)) writeSelect(field, next);
      else if (isChoice(field)) writeChoice(field, next, previous);
      else if (!isComposing) writeText(field, next, previous);
    },
    dispose: () => listening.abort(),
  };
}

function readText(field: Field, model: Model) {
  const text = model.options.trim ? field.value.trim() : field.value;
  return isNumeric(field, model) ? looseToNumber(text) : text;
}

/** Leaves alone what is being typed, as long as it means the model's value. */
function writeText(field: Field, model: Model, previous?: Model) {
  const next = model.value ?? '';
  const shown = isNumeric(field, model) && !/^0\d/.test(field.value) ? looseToNumber(field.value) : field.value;
  if (shown === next) return;
  if (previous && field.type !== 'range' && (field.getRootNode() as Document).activeElement === field) {
    if (model.options.lazy && model.value === previous.value) return;
    if (model.options.trim && field.value.trim() === next) return;
  }
  field.value = next;
}

const ownValue = (field: Field, { options }: Model) => ('value' in options ? options.value : boundValue(field));

function stateValue(field: Field, { options }: Model, checked: boolean) {
  const key = checked ? 'trueValue' : 'falseValue';
  return key in options ? options[key] : (field.getAttribute(`${checked}-value`) ?? checked);
}

function readChoice(field: Field, model: Model) {
  const own = ownValue(field, model);
  const { value } = model;
  if (field.type === 'radio') return own;
  if (Array.isArray(value)) {
    const index = looseIndexOf(value, own);
    if (field.checked) return index < 0 ? value.concat(own) : value;
    return index < 0 ? value : value.filter((_, at) => at !== index);
  }
  if (!isSet(value)) return stateValue(field, model, field.checked);
  const copy = new Set(value);
  copy[field.checked ? 'add' : 'delete'](own);
  return copy;
}

function writeChoice(field: Field, model: Model, previous?: Model) {
  const own = ownValue(field, model);
  const { value } = model;
  if ('value' in model.options && own != null) field.value = String(own);
  const isUnchanged = previous && value === previous.value && own === ownValue(field, previous);
  if (field.type === 'radio') {
    if (!isUnchanged) field.checked = looseEqual(value, own);
  } else if (Array.isArray(value)) field.checked = looseIndexOf(value, own) >= 0;
  else if (isSet(value)) field.checked = value.has(own);
  // Between `click` and `change` the box is ahead of the model, and a render must not undo that.
  else if (!isUnchanged) field.checked = looseEqual(value, stateValue(field, model, true));
}

function readSelect(field: Field, { value, options }: Model) {
  const chosen = [...field.options]
    .filter((option) => option.selected)
    .map((option) => (options.number ? looseToNumber(boundValue(option)) : boundValue(option)));
  if (!field.multiple) return chosen[0];
  return isSet(value) ? new Set(chosen) : chosen;
}

function writeSelect(field: Field, { value }: Model) {
  const options = [...field.options];
  if (!field.multiple) {
    const index = options.findIndex((option) => looseEqual(boundValue(option), value));
    if (field.selectedIndex !== index) field.selectedIndex = index;
  } else if (Array.isArray(value) || isSet(value)) {
    for (const option of options) {
      option.selected = isSet(value) ? value.has(boundValue(option)) : looseIndexOf(value, boundValue(option)) >= 0;
    }
  }
}

// Compiled, never run. Each `@ts-expect-error` is a mistake that the types must catch.
import {
  attach,
  createApp,
  css,
  declared,
  defineComponent,
  directive,
  Dynamic,
  each,
  elementProps,
  h,
  inject,
  Lazy,
  listen,
  mergeProps,
  model,
  native,
  observer,
  provide,
  refList,
  renderSlot,
  show,
  templateRef,
  useAttrs,
  useComputed,
  useDefaults,
  useEmit,
  useModel,
  useProps,
  useReactive,
  useTemplateRef,
  useVRef,
  useWatch,
  withKeys,
  withModifiers,
} from '@vueshift/runtime';
import type {
  ComponentRef,
  CSSProperties,
  Directive,
  FunctionalComponent,
  InjectionKey,
  PropType,
  Ref,
} from '@vueshift/runtime';
import type { ReactNode, Ref as ReactRef } from 'react';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...fails: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface Fruit {
  name: string;
}

const List = observer(
  function List<T extends { id: number }>(props: {
    items: T[];
    onPick?: (item: T) => void;
    children?: (scope: { item: T }) => ReactNode;
  }) {
    return each(props.items, (item) => <li key={item.id}>{renderSlot(props, 'default', { item })}</li>);
  },
  declared({ props: ['items'], emits: ['pick'] }),
);

const Bare = observer(function Bare() {
  return <input {...elementProps('input', useAttrs())} />;
});

const Parcel = observer(function Parcel(given: {
  name: string;
  tags?: string[];
  tone?: 'a' | 'b';
  carrier?: string | null;
  fragile?: boolean;
  format?: (n: number) => string;
  onSave?: () => void;
  online?: boolean;
  ref?: ReactRef<{ focus(): void }>;
}) {
  const props = useDefaults(given, {
    tags: () => [],
    tone: 'a',
    carrier: 'Post',
    fragile: Boolean,
    format: () => (n: number) => `${n}`,
  });
  is<string[]>()(props.tags);
  is<boolean>()(props.fragile);
  is<string | null>()(props.carrier);
  props.onSave?.();
  // @ts-expect-error
  useDefaults(given, { tone: 'c' });
  return props.format(1);
});

const Declared = observer(function Declared(given: { children?: ReactNode }) {
  const props = useProps(given, {
    fruit: { type: Object as PropType<Fruit>, required: true },
    tone: { type: String as PropType<'green' | 'orange'>, default: 'green' },
    format: { type: Function as PropType<(fruit: Fruit) => string>, default: (fruit: Fruit) => fruit.name },
    list: Array as PropType<string[]>,
    either: [String, Number],
    narrowed: { type: [String, Array] as PropType<string | string[]>, required: true },
    flag: Boolean,
    count: { type: Number, default: 0, validator: (n) => n > 0 },
    step: { default: 1 },
    when: Date,
  });
  is<Fruit>()(props.fruit);
  is<'green' | 'orange'>()(props.tone);
  is<string>()(props.format(props.fruit));
  is<string[] | undefined>()(props.list);
  is<string | number | undefined>()(props.either);
  is<string | string[]>()(props.narrowed);
  is<boolean>()(props.flag);
  is<number>()(props.count);
  is<number>()(props.step);
  is<Date | undefined>()(props.when);
  return props.children;
});

const Stepper = observer(function Stepper(props: { modelValue?: number; open?: boolean; tag: string }) {
  is<number>()(useModel(props, 'modelValue', { default: 1 }).value);
  is<boolean | undefined>()(useModel(props, 'open').value);
  const [tag, modifiers] = useModel(props, 'tag', {
    required: true,
    get: (stored) => stored.trim(),
    set: (typed): string => (modifiers.lower ? typed.toLowerCase() : typed),
  });
  const emit = useEmit<{ pick: [id: number]; close: [] }>();
  emit('pick', 1);
  // @ts-expect-error
  emit('pick', 'one');
  return <input ref={model(tag, { trim: true })} />;
});

const Heading: FunctionalComponent<{ level: number }, { dismiss: [text: string] }> = (props, { slots, emit }) =>
  h(`h${props.level}`, { onClick: () => emit('dismiss', 'x') }, slots.default?.());
Heading.props = ['level'];

const Short = defineComponent({
  props: { options: { type: Array as PropType<string[]>, required: true } },
  emits: ['more'],
  setup:
    (props, { emit }) =>
    () =>
      h(
        'ul',
        { onClick: () => emit('more') },
        props.options.map((option) => option.trim()),
      ),
});

const key: InjectionKey<Ref<number>> = Symbol();
const vFocus: Directive<HTMLInputElement, boolean> = { mounted: (element, { value }) => value && element.focus() };
const look: CSSProperties = { 'font-weight': 700, color: 'red', '--gap': 1 };

const App = observer(function App() {
  const count = useVRef(0);
  const form = useReactive({ name: '', rows: ['a'] });
  const double = useComputed(() => count.value * 2);
  const parcel = useVRef<ComponentRef<typeof Parcel> | null>(null);
  const field = useTemplateRef<HTMLInputElement>('field');
  const rows = useVRef<HTMLElement[]>([]);
  provide(key, count);
  is<Ref<number> | undefined>()(inject(key));
  useWatch(
    [count, () => form.name],
    ([n, name], [before]) => (is<number>()(n), is<string>()(name), is<number>()(before)),
  );
  useWatch(double, (_, before) => is<number | undefined>()(before), { immediate: true });
  useWatch(form, (now) => is<string>()(now.name));
  parcel.value?.focus();
  field.value?.select();
  each({ a: 1 }, (value, name, index) => (is<number>()(value), is<'a'>()(name), is<number>()(index)));
  each(3, (n) => is<number>()(n));
  each(new Map([['a', 1]]), ([name]) => is<string>()(name));
  each(JSON.parse('[]'), (value, name) => value.anything + name.anything);
  return (
    <div
      style={css(look, 'top: 0')}
      onClick={native((event: MouseEvent) => event.offsetX)}
      onKeyDown={withKeys(
        withModifiers(() => count.value++, ['stop']),
        ['esc'],
      )}
    >
      <List
        items={[{ id: 1, name: 'x' }]}
        onPick={(item) => is<string>()(item.name)}
        className="wide"
        data-v-1=""
        onClick={(event) => event.target}
      >
        {({ item }) => item.name}
      </List>
      {/* @ts-expect-error */}
      <Parcel name={1} />
      <Parcel name="x" online ref={templateRef(parcel)} rootRef={show(true)} tabIndex={2} />
      <Bare id="a" renderFooter={(scope) => scope.n}>
        <Lazy>{() => count.value}</Lazy>
      </Bare>
      <Declared {...mergeProps({ a: 1 })} />
      <Stepper tag="x" />
      <Short options={['a']} />
      <Dynamic is={Heading} level={1} onDismiss={(text) => text} />
      <input
        ref={attach(
          model(form, 'name'),
          listen('change', (event) => event.target),
          directive(vFocus, true),
          refList(rows),
        )}
      />
    </div>
  );
});

createApp(App)
  .use({ install: (app) => app.provide('a', 1) })
  .directive('focus', { mounted: (element) => element.focus() })
  .mount('#app');

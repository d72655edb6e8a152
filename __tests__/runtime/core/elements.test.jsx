/** @jest-environment jsdom */
import {
  attach,
  bindValue,
  css,
  cx,
  directive,
  display,
  domProps,
  each,
  elementProps,
  inheritAttributes,
  keyOf,
  listen,
  listeners,
  model,
  refList,
  show,
  templateRef,
  useOnce,
  withKeys,
  withModifiers,
} from '@vueshift/runtime';
import { click, fill, fire, likeVue } from './oracle';

likeVue('text fields store and show what Vue does', ({ reactive }) => {
  const form = reactive({ plain: 'a', lazy: '', trim: '', age: 1 });
  return {
    setup: { form },
    template: `<p><input id="plain" v-model="form.plain"><input id="lazy" v-model.lazy="form.lazy"><textarea v-model.trim="form.trim" /><input id="age" type="number" v-model="form.age">{{ form }}</p>`,
    jsx: () => (
      <p>
        <input id="plain" ref={model(form, 'plain')} />
        <input id="lazy" ref={model(form, 'lazy', { lazy: true })} />
        <textarea ref={model(form, 'trim', { trim: true })} />
        <input id="age" type="number" ref={model(form, 'age')} />
        {display(form)}
      </p>
    ),
    steps: [
      () => fill('#plain', 'b'),
      () => (fire('#plain', 'compositionstart'), fill('#plain', 'ni'), form.age++),
      () => fire('#plain', 'compositionend'),
      () => (document.querySelector('#lazy').focus(), fill('#lazy', 'half'), form.age++),
      () => fire('#lazy', 'change'),
      () => fill('textarea', ' x '),
      () => fill('#age', '1.50'),
      () => fill('#age', ''),
      () => (form.plain = null),
    ],
  };
});

likeVue('checkboxes, radios and selects keep the types of their values', ({ reactive }) => {
  const form = reactive({ days: [2], set: new Set(), news: 'no', plan: { id: 2 }, pick: 9 });
  const plans = [{ id: 1 }, { id: 2 }];
  return {
    setup: { form, plans },
    template:
      `<p><input v-for="n in 2" :id="'d' + n" type="checkbox" :value="n" v-model="form.days"><input id="set" type="checkbox" value="x" v-model="form.set">` +
      `<input id="news" type="checkbox" true-value="yes" false-value="no" v-model="form.news"><input v-for="plan in plans" :id="'p' + plan.id" type="radio" :value="plan" v-model="form.plan">` +
      `<select v-model="form.pick"><option v-for="n in 2" :value="n">{{ n }}</option></select>{{ form }}</p>`,
    jsx: () => (
      <p>
        {each(2, (n) => (
          <input key={n} id={`d${n}`} type="checkbox" value={n} ref={model(form, 'days')} />
        ))}
        <input id="set" type="checkbox" value="x" ref={model(form, 'set')} />
        <input id="news" type="checkbox" true-value="yes" false-value="no" ref={model(form, 'news')} />
        {each(plans, (plan) => (
          <input key={keyOf(plan)} id={`p${plan.id}`} type="radio" ref={attach(bindValue(plan), model(form, 'plan'))} />
        ))}
        <select ref={model(form, 'pick')}>
          {each(2, (n) => (
            <option key={n} value={n}>
              {n}
            </option>
          ))}
        </select>
        {display(form)}
      </p>
    ),
    steps: [
      ...['#d1', '#d2', '#set', '#news', '#p1', '#news'].map(click),
      () => fill('select', '2', 'change'),
      () => (form.days.push(2), form.set.clear()),
    ],
  };
});

likeVue('a bound value leaves the field editable until the next render', ({ ref }) => {
  const [name, other] = [ref('Ada'), ref(false)];
  return {
    setup: { name, other },
    template: '<p><input id="name" :value="name"><input type="checkbox" :checked="other"></p>',
    jsx: () => (
      <p>
        <input id="name" ref={bindValue(name.value)} />
        <input type="checkbox" ref={domProps({ checked: other.value })} />
      </p>
    ),
    steps: [() => fill('#name', 'Adam'), () => (other.value = true), click('[type]'), () => (name.value = null)],
  };
});

likeVue('listener props and real listeners fire in the order of the DOM', (_, log) => {
  const say = (name) => (event) => log(name, event.currentTarget.localName, event instanceof MouseEvent);
  return {
    setup: { say },
    template: `<div @click="say('outer')($event)"><nav @click.once="say('once')($event)"><b @click="say('inner')($event)" /><i @click.stop /></nav></div>`,
    jsx: () => (
      <div onClick={say('outer')}>
        <nav ref={listen('click', say('once'), { once: true })}>
          <b onClick={say('inner')} />
          <i onClick={withModifiers(null, ['stop'])} />
        </nav>
      </div>
    ),
    steps: [
      click('i'),
      click('b'),
      () => document.querySelector('nav').addEventListener('click', say('by hand')),
      click('b'),
      click('i'),
    ],
  };
});

likeVue('key and system modifiers, and listeners that change', ({ ref }, log) => {
  const handlers = ref({ 'sync:done': () => log('synced') });
  const press = (key, init) => () => fire('p', 'keydown', { key, ...init });
  return {
    setup: { log, handlers },
    template: `<p @keydown.esc.page-down.exact="log($event.key)" v-on="handlers" />`,
    jsx: () => (
      <p
        onKeyDown={withKeys(
          withModifiers((event) => log(event.key), ['exact']),
          ['esc', 'page-down'],
        )}
        ref={listeners(handlers.value)}
      />
    ),
    steps: [
      press('Escape'),
      press('PageDown'),
      press('a'),
      press('Escape', { ctrlKey: true }),
      () => fire('p', 'sync:done'),
      () => (handlers.value = {}),
      () => fire('p', 'sync:done'),
    ],
  };
});

likeVue('classes, styles and v-show', ({ ref }) => {
  const [on, visible] = [ref(false), ref(true)];
  const styles = () => ['color: red; --gap: 1px', { width: 10, opacity: 0.5, display: on.value ? 'grid' : 'flex' }];
  const odd = () => ({
    color: on.value ? 'blue !important' : 'blue',
    margin: on.value ? '1px' : '2px',
    marginTop: '3px',
  });
  return {
    setup: { on, visible, styles, odd },
    template: `<p v-show="visible" :class="['a', { on }]" :style="styles()"><b :style="odd()" /></p>`,
    jsx: () => (
      <p ref={show(visible.value)} className={cx('a', { on: on.value })} style={css(styles())}>
        <b style={css(odd())} />
      </p>
    ),
    steps: [
      () => (visible.value = false),
      () => (document.querySelector('b').style.left = '4px'),
      () => (on.value = true),
      () => (visible.value = true),
      () => (on.value = false),
    ],
  };
});

likeVue('an object of attributes', ({ ref }) => {
  const on = ref(false);
  const field = () => ({
    maxlength: 4,
    readonly: on.value,
    required: '',
    draggable: on.value,
    'data-on': on.value,
    value: 'v',
    myName: 1,
    '^lang': 'fi',
  });
  const shape = { 'stroke-width': 2, viewBox: '0 0 1 1', tabindex: 0 };
  return {
    setup: { field, shape },
    template: `<p><input class="own" v-bind="field()"><svg v-bind="shape" /></p>`,
    jsx: () => (
      <p>
        <input {...elementProps('input', { className: 'own' }, field())} />
        <svg {...elementProps('svg', shape)} />
      </p>
    ),
    steps: [() => (on.value = true)],
  };
});

likeVue('a directive hears each moment of its element', ({ ref }, log) => {
  const [value, shown] = [ref(1), ref(true)];
  const hooks = ['created', 'beforeMount', 'mounted', 'beforeUpdate', 'updated', 'beforeUnmount', 'unmounted'];
  const report = (hook) => (element, binding) =>
    log(
      hook,
      binding.value,
      binding.oldValue,
      binding.arg,
      binding.modifiers.bold,
      /nmount/.test(hook) && element.isConnected,
    );
  return {
    setup: { value, shown },
    configure: (app) => app.directive('trace', Object.fromEntries(hooks.map((hook) => [hook, report(hook)]))),
    template: '<p><b v-if="shown" v-trace:top.bold="value" /></p>',
    jsx: () => (
      <p>{shown.value && <b ref={directive('trace', value.value, { arg: 'top', modifiers: { bold: true } })} />}</p>
    ),
    steps: [() => value.value++, () => (shown.value = false)],
  };
});

likeVue('template refs are filled and emptied', ({ ref }, log) => {
  const [items, rows, first] = [ref(['a', 'b']), ref([]), ref(null)];
  const report = () => log(first.value?.id, rows.value.map((row) => row.id).sort());
  return {
    setup: { items, rows, first },
    template:
      '<p><i v-if="items.length" :id="items[0]" :key="items[0]" ref="first" /><b v-for="item in items" :id="item" :key="item" ref="rows" /></p>',
    jsx: () => (
      <p>
        {items.value.length > 0 && <i key={items.value[0]} id={items.value[0]} ref={templateRef(first)} />}
        {each(items.value, (item) => (
          <b key={item} id={item} ref={refList(rows)} />
        ))}
      </p>
    ),
    steps: [
      report,
      () => items.value.push('c'),
      report,
      () => items.value.shift(),
      report,
      () => (items.value = []),
      report,
    ],
  };
});

likeVue('v-for over each kind of source', () => {
  const sources = [2, 'ab', { x: 1 }, new Map([['k', 'v']]), new Set([7]), null];
  return {
    setup: { sources },
    template: '<p v-for="source in sources"><i v-for="(value, key) in source">{{ value }}:{{ key }}</i></p>',
    jsx: () =>
      each(sources, (source, at) => (
        <p key={at}>
          {each(source, (value, key) => (
            <i key={key}>
              {display(value)}:{key}
            </i>
          ))}
        </p>
      )),
  };
});

likeVue('v-once and v-memo', ({ ref }) => {
  const [price, chosen] = [ref(1), ref('a')];
  return {
    setup: { price, chosen },
    template: '<p><b v-once>{{ price }}</b><i v-memo="[chosen]">{{ price }}</i></p>',
    jsx() {
      const once = useOnce();
      return (
        <p>
          {once(0, () => (
            <b>{price.value}</b>
          ))}
          {once(
            1,
            () => (
              <i>{price.value}</i>
            ),
            [chosen.value],
          )}
        </p>
      );
    },
    steps: [() => price.value++, () => (chosen.value = 'b'), () => price.value++],
  };
});

test("an SVG file's component adds what it is given to the file's own attributes", () => {
  const Dot = inheritAttributes(() => <svg className="own" style={{ top: 0 }} />);
  expect(Dot({ className: 'big', style: { left: 0 } }).props).toMatchObject({
    className: 'own big',
    style: { top: 0, left: 0 },
  });
});

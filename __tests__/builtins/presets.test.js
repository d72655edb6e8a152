/* global h, presets, render, box, styleOf, seek, settle, until, React */
const { pageWith } = require('../support/page-with');

const SOURCE = `
  import * as React from 'react';
  import { flushSync } from 'react-dom';
  import { createRoot } from 'react-dom/client';
  import * as presets from './runtime/src/transitions';

  const root = createRoot(document.querySelector('#app'));
  const h = React.createElement;
  const until = async (isSo) => { while (!isSo()) await new Promise(requestAnimationFrame); };
  Object.assign(window, {
    React, h, presets, until,
    render: (element) => flushSync(() => root.render(h(React.StrictMode, null, element))),
    box: (style) => h('div', { id: 'box', style: { width: 100, ...style } }, h('div', { style: { height: 40, width: 100 } })),
    styleOf: (selector = '#box') => getComputedStyle(document.querySelector(selector)),
    // Stops every transition at a share of its way.
    seek: (share) => document.getAnimations().forEach((one) => { one.pause(); one.currentTime = share * one.effect.getTiming().duration; }),
    settle: () => {
      document.getAnimations().forEach((one) => one.finish());
      return until(() => !document.querySelector('[data-transition-phase$=ing]'));
    },
  });
  document.body.style.setProperty('--vs-default-easing', 'linear');
  document.body.style.setProperty('--vs-default-duration', '60s');
`;

let opened;

async function inPage(run, argument, reducedMotion = 'no-preference') {
  const { page, errors } = await (opened ??= pageWith(SOURCE));
  await page.emulateMedia({ reducedMotion });
  await page.evaluate(() => render(null));
  const result = await page.evaluate(run, argument);
  expect(errors.splice(0)).toEqual([]);
  return result;
}

/** What the box looks like halfway through its exit, and halfway through the entrance that follows. */
async function halfway([name, props, style]) {
  const look = () => {
    const { left, top, width, height } = document.querySelector('#box').getBoundingClientRect();
    return {
      opacity: Number(styleOf().opacity),
      clip: styleOf().clipPath,
      box: [left, top, width, height].map((length) => Math.round(length) || 0),
    };
  };
  const looks = [];
  render(h(presets[name], props, box(style)));
  for (const show of [false, true]) {
    render(h(presets[name], { ...props, show }, box(style)));
    seek(0.5);
    looks.push(look());
    await settle();
  }
  return looks;
}

test.each([
  ['Fade', { min: 0.2, max: 0.8 }, {}, { opacity: 0.5 }],
  ['Slide', {}, {}, { box: [50, 0, 100, 40] }],
  ['Slide', { block: -1 }, {}, { box: [0, -20, 100, 40] }],
  ['Slide', { inline: 1 }, { direction: 'rtl' }, { box: [-50, 0, 100, 40] }],
  ['Slide', { inline: 1 }, { writingMode: 'vertical-rl' }, { box: [0, 20, 100, 40] }],
  ['Zoom', {}, {}, { box: [25, 10, 50, 20] }],
  ['Zoom', { originInline: 1, minBlock: 1 }, {}, { box: [50, 0, 50, 40] }],
  ['Clip', { originBlock: 0, minInline: 1 }, {}, { clip: 'inset(0% 0% 50%)' }],
  ['Collapse', {}, { padding: 10 }, { box: [0, 0, 120, 30] }],
  ['Collapse', { minBlockSize: 20 }, {}, { box: [0, 0, 100, 30] }],
  ['Flip', { angleBlock: 120, perspective: 1e6 }, {}, { box: [25, 0, 50, 40] }],
  ['ClipFade', {}, {}, { opacity: 0.5, clip: 'inset(25%)' }],
  ['CollapseFade', { fadeMin: 0.5 }, {}, { opacity: 0.75, box: [0, 0, 100, 20] }],
  ['SlideFade', {}, {}, { opacity: 0.5, box: [50, 0, 100, 40] }],
  ['ZoomFade', { origin: 0 }, {}, { opacity: 0.5, box: [0, 0, 50, 20] }],
  ['SlideZoom', { origin: 0 }, {}, { opacity: 1, box: [50, 0, 50, 20] }],
  ['SlideZoomFade', { origin: 0 }, {}, { opacity: 0.5, box: [50, 0, 50, 20] }],
])('%s %j on a box styled %j', async (name, props, style, expected) => {
  expect(await inPage(halfway, [name, props, style])).toMatchObject([expected, expected]);
});

test('with reduced motion a preset only fades', async () => {
  const expected = { opacity: 0.5, box: [0, 0, 100, 40] };
  expect(await inPage(halfway, ['SlideZoom', {}], 'reduce')).toMatchObject([expected, expected]);
});

test('an interrupted transition turns round, and null repeats the last direction', async () => {
  const result = await inPage(async () => {
    const left = () => Math.round(document.querySelector('#box').getBoundingClientRect().left);
    render(h(presets.Slide, { inline: -1 }, box()));
    render(h(presets.Slide, { inline: null, show: false }, box()));
    seek(0.4);
    const places = [left()];
    render(h(presets.Slide, { inline: null, show: true }, box()));
    seek(0);
    places.push(left());
    await settle();
    return [...places, left()];
  });
  expect(result).toEqual([-40, -40, 0]);
});

test('exitVisibility says what is left, also when no end event comes', async () => {
  const result = await inPage(async () => {
    const outcomes = {};
    for (const exitVisibility of ['hidden', 'removed', 'inert', 'visible']) {
      const changes = [];
      const props = {
        key: exitVisibility,
        exitVisibility,
        min: 1,
        duration: 10,
        onVisibilityChange: (on) => changes.push(on),
      };
      render(h(presets.Fade, props, box()));
      render(h(presets.Fade, { ...props, show: false }, box()));
      await until(() => changes.length);
      outcomes[exitVisibility] = [
        styleOf().visibility,
        styleOf().display,
        document.querySelector('#box').inert,
        changes,
      ];
    }
    return outcomes;
  });
  expect(result).toEqual({
    hidden: ['hidden', 'block', true, [false]],
    removed: ['visible', 'none', true, [false]],
    inert: ['visible', 'block', true, [false]],
    visible: ['visible', 'block', false, [false]],
  });
});

test('the first showing animates only when asked to', async () => {
  const result = await inPage(() => {
    const phasesOf = (key, ...renders) =>
      renders.map((props) => {
        render(h(presets.Fade, { key, ...props }, box()));
        return document.querySelector('#box')?.dataset.transitionPhase ?? 'absent';
      });
    const delayed = { delayMountUntilShown: true };
    return [
      phasesOf(1, {}),
      phasesOf(2, { animateOnMount: true }),
      phasesOf(3, { show: null }, { show: true }),
      phasesOf(4, { show: null, animateOnMount: true }, { animateOnMount: true }),
      phasesOf(5, { ...delayed, show: false }, delayed, { ...delayed, show: false }),
    ];
  });
  expect(result).toEqual([
    ['entered'],
    ['entering'],
    ['exited', 'entered'],
    ['exited', 'entering'],
    ['absent', 'entering', 'exiting'],
  ]);
});

test('class, style, ref and handlers merge onto the child, and text gets a span', async () => {
  const result = await inPage(() => {
    const [calls, refs] = [[], [React.createRef(), React.createRef()]];
    const propsOf = (name, index, style) => ({
      className: name,
      ref: refs[index],
      style,
      onClick: () => calls.push(name),
    });
    render([
      h(presets.Fade, { key: 1, ...propsOf('outer', 0, { top: 1 }) }, h('p', propsOf('inner', 1, { left: 2 }))),
      h(presets.Fade, { key: 2 }, 'text'),
    ]);
    const [child, text] = document.querySelector('#app').children;
    child.click();
    const hasBoth = refs.every(({ current }) => current === child);
    return [child.matches('p.outer.inner'), child.style.top, child.style.left, hasBoth, calls, text.localName];
  });
  expect(result).toEqual([true, '1px', '2px', true, ['inner', 'outer'], 'span']);
});

test('Swappable overlaps its children, and only later ones make an entrance', async () => {
  const result = await inPage(() => {
    const item = (key) => h(presets.Fade, { key }, h('p', null, key));
    render(h(presets.Swappable, { inline: true }, [item('a')]));
    render(h(presets.Swappable, { inline: true }, [item('a'), item('b')]));
    const [a, b] = document.querySelectorAll('p');
    return [
      styleOf('.vs-swappable').display,
      a.offsetTop - b.offsetTop,
      a.dataset.transitionPhase,
      b.dataset.transitionPhase,
    ];
  });
  expect(result).toEqual(['inline-grid', 0, 'entered', 'entering']);
});

test('an effect of your own, and presets inside one another, move together', async () => {
  const result = await inPage(() => {
    const blur = {
      className: 'blur',
      properties: ['filter'],
      css: '.blur[data-transition-pose=out] { filter: blur(8px) }',
    };
    const Blur = (props) => presets.useCssTransition(props, blur);
    for (const show of [true, false]) render(h(Blur, { show }, h(presets.Slide, { show }, box())));
    seek(0.5);
    return [styleOf().filter, styleOf().translate];
  });
  expect(result).toEqual(['blur(4px)', '50% 0%']);
});

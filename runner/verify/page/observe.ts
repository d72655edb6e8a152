import type { Facts, Observation } from './types';

/** Everything about the page that is compared, as JSON, which crosses to Node far faster than objects do. */
export function observePage(): string {
  const STYLES =
    `display position visibility opacity z-index overflow-x overflow-y color background-color background-image
    font-family font-size font-weight font-style line-height letter-spacing text-align text-decoration-line text-transform
    white-space margin padding border-width border-style border-color border-radius box-shadow outline-style transform
    cursor pointer-events flex-direction justify-content align-items gap fill stroke`.split(/\s+/);
  // Form state is read from properties, and styles from their computed values.
  const SKIPPED_ATTRIBUTE = /^(data-v-|(style|(true-|false-)?value|checked|selected|autofocus|muted)$)/;
  const GENERATED_ID = /\bv-\d+(-\d+)*\b|[_«:][rR]_?[\da-z]+[_»:]/g;
  const FUNCTION_TEXT = /^(async ?)?(function\b[\w$ ]*\(|(\([^)]*\)|[\w$]+) ?=>)/;
  const MODULE_CLASS = /^(_.+)_[\da-z]{1,6}_\d+$/;
  const { shown, labelOf } = window.__vueshift;
  const round = (value: number): number => Math.round(value * 10) / 10;

  function attributesOf(element: Element, facts: Facts): void {
    for (const { name, value } of element.attributes) {
      if (name === 'class') {
        const classes = [...element.classList].map((token) => token.replace(MODULE_CLASS, '$1'));
        if (classes.length) facts.class = classes.sort().join(' ');
      } else if (FUNCTION_TEXT.test(value)) {
        facts[`attribute ${name}`] = '(a function)';
      } else if (!SKIPPED_ATTRIBUTE.test(name)) {
        facts[`attribute ${name}`] = /^(id|for|name|list|aria-.*)$/.test(name)
          ? value.replace(GENERATED_ID, '(generated)')
          : value;
      }
    }
  }

  function stateOf(element: Element, facts: Facts): void {
    if (element instanceof HTMLOptionElement) facts.selected = String(element.selected);
    if (element instanceof HTMLProgressElement || element instanceof HTMLMeterElement)
      facts.value = String(element.value);
    if (element instanceof HTMLInputElement && /^(checkbox|radio)$/.test(element.type)) {
      facts.checked = element.indeterminate ? 'indeterminate' : String(element.checked);
    } else if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement) {
      facts.value = element.value;
      if (element === document.activeElement) facts.caret = `${element.selectionStart} to ${element.selectionEnd}`;
    }
    if (element.scrollTop || element.scrollLeft)
      facts.scroll = `${round(element.scrollLeft)}, ${round(element.scrollTop)}`;
    if (element instanceof HTMLCanvasElement) facts.drawing = digestOfCanvas(element);
  }

  function digestOfCanvas(canvas: HTMLCanvasElement): string {
    try {
      const data = canvas.toDataURL();
      let digest = 0;
      for (let index = 0; index < data.length; index++) digest = (Math.imul(digest, 31) + data.charCodeAt(index)) | 0;
      return `picture ${(digest >>> 0).toString(16)}`;
    } catch {
      return 'unreadable';
    }
  }

  const elements = shown();
  const observations = elements.map(({ element, path, style, content }): Observation => {
    const text = content.map((part) => (typeof part === 'string' ? part : '◻')).join('');
    const facts: Facts = {
      children: content.flatMap((part) => (typeof part === 'string' ? [] : `<${part.localName}>`)).join(' '),
      text: /[^\s◻]/.test(text)
        ? style.whiteSpace.startsWith('pre')
          ? text
          : text.replace(/[ \t\n]+/g, ' ').trim()
        : '',
    };
    attributesOf(element, facts);
    stateOf(element, facts);
    for (const name of STYLES) facts[`style ${name}`] = style.getPropertyValue(name);
    // Minifiers spell one gradient in different ways.
    facts['style background-image'] = facts['style background-image']
      .replace(/(gradient\([^)]*\)) 0%|(\)) 100%(?=\))/g, '$1$2')
      .replace(/\(to (top|right|left),/g, (_, side: string) => `(${{ top: 0, right: 90, left: 270 }[side]}deg,`);
    for (const pseudo of ['::before', '::after']) {
      const { content: generated, color, backgroundColor } = getComputedStyle(element, pseudo);
      if (generated !== 'none') facts[`style ${pseudo}`] = `${generated} in ${color} on ${backgroundColor}`;
    }
    const { x, y, width, height } = element.getBoundingClientRect();
    facts.size = `${round(width)} × ${round(height)}`;
    facts.position = width || height ? `${round(x)}, ${round(y)}` : '';
    return { path, label: labelOf(element), facts };
  });

  const focused = elements.slice(1).find(({ element }) => element === document.activeElement);
  const facts: Facts = {
    url: location.pathname + location.search + location.hash,
    title: document.title,
    focus: focused ? `${labelOf(focused.element).split(' ')[0]} at ${focused.path}` : 'nothing',
    scroll: `${round(scrollX)}, ${round(scrollY)}`,
  };
  attributesOf(document.documentElement, facts);
  return JSON.stringify([{ path: 'page', label: 'the page', facts }, ...observations]);
}

import type { Control } from './types';

/** What a user could operate. Vue listens on the elements themselves, so its page also shows the home-made controls. */
export function listControls(): Control[] {
  const NATIVE = 'a[href], button, input, select, textarea, summary, [contenteditable=""], [contenteditable=true]';
  const ROLE = /^(button|link|tab|menuitem\w*|option|switch|checkbox|radio|treeitem|combobox)$/;
  const TYPED: Record<string, string> = {
    email: 'ada@example.com',
    number: '7',
    url: 'https://example.com',
    tel: '5550100',
  };
  const FILLED: Record<string, string> = {
    date: '2024-03-14',
    time: '09:30',
    month: '2024-03',
    week: '2024-W11',
    'datetime-local': '2024-03-14T09:30',
    color: '#336699',
  };
  const { shown, labelOf, listenedTo } = window.__vueshift;

  function useOf(element: Element): Pick<Control, 'use' | 'value'> {
    if (element instanceof HTMLSelectElement) {
      const options = [...element.options].filter((option) => !option.disabled);
      return {
        use: 'select',
        value: (options[options.findIndex((option) => option.selected) + 1] ?? options[0])?.label,
      };
    }
    const type = element instanceof HTMLInputElement ? element.type : '';
    const isEditable = element.matches(':read-write');
    if (isEditable && FILLED[type]) return { use: 'fill', value: FILLED[type] };
    if (isEditable) return { use: 'type', value: TYPED[type] ?? 'an' };
    return { use: listenedTo.get(element)?.has('dblclick') ? 'dblclick' : 'click' };
  }

  return shown().flatMap(({ element, path, style }): Control[] => {
    const listeners = listenedTo.get(element);
    const startsPointer =
      style.cursor === 'pointer' &&
      !!element.parentElement &&
      getComputedStyle(element.parentElement).cursor !== 'pointer';
    const isListening =
      path !== 'body' && ['click', 'dblclick', 'mousedown', 'pointerdown'].some((type) => listeners?.has(type));
    if (!element.matches(NATIVE) && !ROLE.test(element.role ?? '') && !startsPointer && !isListening) return [];
    const { x, y, width, height } = element.getBoundingClientRect();
    if (!width || !height || style.visibility !== 'visible' || element.matches(':disabled, [type=file], option'))
      return [];
    // What lies outside the window can be scrolled to, and is tested for cover when it is used.
    const top = document.elementFromPoint(x + width / 2, y + height / 2);
    const isReachable = top ? element.contains(top) || top.closest('label')?.control === element : x + width > 0;
    const href = element instanceof HTMLAnchorElement ? element.href : undefined;
    return [{ label: labelOf(element), path, href, isReachable, ...useOf(element) }];
  });
}

/** Scrolls to a control and gives it. Its place may have shifted, or its text changed, since it was listed. */
export function findControl({ label, path }: Pick<Control, 'label' | 'path'>): Element | undefined {
  const { shown, labelOf } = window.__vueshift;
  const all = shown();
  const atPlace = all.find((entry) => entry.path === path)?.element;
  const isSame = atPlace && labelOf(atPlace) === label;
  const element = isSame ? atPlace : (all.find((entry) => labelOf(entry.element) === label)?.element ?? atPlace);
  element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  return element;
}

interface Router {
  getRoutes(): { path: string }[];
  resolve(path: string): { href: string };
}

/** A URL for each route of the running Vue app, with `1` for each parameter. */
export function listRoutes(): string[] {
  type Root = Element & { __vue_app__?: { config: { globalProperties: { $router?: Router } } } };
  return [...document.querySelectorAll<Root>('[data-v-app]')].flatMap((root) => {
    const router = root.__vue_app__?.config.globalProperties.$router;
    const paths = router
      ?.getRoutes()
      .map(({ path }) => path.replace(/\/:\w+(\([^)]*\))?\?/g, '').replace(/:\w+(\([^)]*\))?[*+]?/g, '1') || '/');
    return (paths ?? []).sort().map((path) => new URL(router!.resolve(path).href, location.href).href);
  });
}

export function outlineElement(path: string): void {
  const element = window.__vueshift.shown().find((entry) => entry.path === path)?.element;
  if (!(element instanceof HTMLElement || element instanceof SVGElement)) return;
  element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  element.style.setProperty('transition', 'none', 'important');
  element.style.setProperty('outline', '3px solid #e5177b', 'important');
  element.style.setProperty('outline-offset', '2px', 'important');
}

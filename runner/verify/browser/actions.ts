// Plays one step on a page.
import type { Page } from 'playwright-core';
import type { Step } from '../config';
import { findControl } from '../page/controls';
import type { Control } from '../page/types';

/** A step from the config, or the use of a control that exploring found. */
export type Action = Step | { control: Control };

export function describeAction(action: Action): string {
  if ('control' in action) {
    const { use, label, value } = action.control;
    if (use === 'select') return `choose "${value}" in ${label}`;
    return value === undefined ? `${use === 'click' ? use : 'double-click'} ${label}` : `type "${value}" into ${label}`;
  }
  if ('goto' in action) return `open ${action.goto}`;
  if ('fill' in action) return `type "${action.value}" into ${action.fill}`;
  if ('select' in action) return `choose "${action.value}" in ${action.select}`;
  if ('press' in action) return `press ${action.press}${action.on ? ` on ${action.on}` : ''}`;
  if ('history' in action) return `go ${action.history}`;
  if ('wait' in action) return `wait ${action.wait} ms`;
  return Object.entries(action)[0].join(' ');
}

export async function perform(page: Page, action: Action, home: string): Promise<unknown> {
  const first = (selector: string) => page.locator(selector).first();
  if ('control' in action) return useControl(page, action.control);
  if ('goto' in action) return page.goto(addressOf(action.goto, home), { waitUntil: 'domcontentloaded' });
  if ('click' in action) return first(action.click).click();
  if ('dblclick' in action) return first(action.dblclick).dblclick();
  if ('hover' in action) return first(action.hover).hover();
  if ('fill' in action) return first(action.fill).fill(action.value);
  if ('select' in action) return first(action.select).selectOption(action.value);
  if ('press' in action) return action.on ? first(action.on).press(action.press) : page.keyboard.press(action.press);
  if ('history' in action) return action.history === 'back' ? page.goBack() : page.goForward();
  return page.clock.runFor(action.wait);
}

/** A route starts at the app's base path, which the two apps need not share. */
function addressOf(route: string, home: string): string {
  const { origin, pathname } = new URL(home);
  if (route === '/') return home;
  if (route.startsWith('/#')) return home.replace(/#.*/, '') + route.slice(1);
  return origin + pathname.replace(/[^/]*$/, '') + route.replace(/^\/+/, '');
}

async function useControl(page: Page, control: Control): Promise<void> {
  const handle = await page.evaluateHandle(findControl, control);
  const element = handle.asElement();
  const box = await element?.boundingBox();
  if (!element || !box) throw new Error('There is no such element.');
  const { use, value = '' } = control;
  if (use === 'select') {
    await element.selectOption({ label: value }, { force: true });
  } else if (use === 'fill') {
    await element.fill(value, { force: true });
  } else {
    // The mouse goes where a user's would, even if something else lies on top.
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2, { clickCount: use === 'dblclick' ? 2 : 1 });
    if (use === 'type') await page.keyboard.type(value);
  }
}

// Items that a change has displaced are put back by a transform, and then glide to their new places.
import type { Animator } from './animator';
import { addClasses, passingClassesOf, removeClasses, splitClasses } from './classes';
import { flushStyles, movementOf } from './timing';

interface Point {
  x: number;
  y: number;
}

/** The items of every group that is being updated, where they were before. */
const measured = new WeakMap<Element, { from: Point; glides(): boolean }>();
const gliding = new WeakMap<Element, () => void>();

function placeOf(element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  return { x: left, y: top };
}

const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const isZero = ({ x, y }: Point): boolean => x === 0 && y === 0;

/** Call before the page changes, and call the result afterwards. */
export function prepareMoves(elements: HTMLElement[], moveClass: string, animator: Animator): () => void {
  const isLaidOut = (item: HTMLElement): boolean => item.isConnected && item.style?.display !== 'none';
  const origins = new Map(elements.filter(isLaidOut).map((item) => [item, placeOf(item)]));
  let answer: boolean | undefined;
  const glides = (): boolean => (answer ??= hasMoveTransition([...origins.keys()].find(isLaidOut), moveClass));
  for (const [item, from] of origins) measured.set(item, { from, glides });

  return () => {
    const items = [...origins.keys()].filter(isLaidOut);
    const carried = items.length > 0 ? shiftOfOuterItem(items[0]) : { x: 0, y: 0 };
    const offsetOf = (item: HTMLElement): Point => minus(origins.get(item)!, minus(placeOf(item), carried));
    // A render that displaces nothing must not cut short what is under way.
    if (items.some((item) => !isZero(offsetOf(item))) && glides()) {
      for (const item of items) {
        gliding.get(item)?.();
        animator.finishEntrance(item);
      }
      glide(new Map(items.map((item) => [item, inOwnUnits(item, offsetOf(item))])), moveClass);
    }
    for (const item of origins.keys()) measured.delete(item);
  };
}

/** An item of an outer group that glides takes this group along, so that part of the way is not ours. */
function shiftOfOuterItem(item: Element): Point {
  for (let outer = item.parentElement; outer; outer = outer.parentElement) {
    const before = measured.get(outer);
    if (before?.glides()) return minus(placeOf(outer), before.from);
  }
  return { x: 0, y: 0 };
}

/** Inside a scaled ancestor, a pixel of `translate` is not a pixel of the screen. */
function inOwnUnits(item: HTMLElement, offset: Point): Point {
  if (isZero(offset)) return offset;
  const { width, height } = item.getBoundingClientRect();
  const scale = (shown: number, own: number): number =>
    shown && own && Math.abs(shown / own - 1) >= 0.01 ? shown / own : 1;
  return { x: offset.x / scale(width, item.offsetWidth), y: offset.y / scale(height, item.offsetHeight) };
}

function glide(offsets: Map<HTMLElement, Point>, moveClass: string): void {
  const moved = [...offsets].filter(([, offset]) => !isZero(offset));
  for (const [{ style }, { x, y }] of moved) {
    style.transform = `translate(${x}px, ${y}px)`;
    style.transitionDuration = '0s';
  }
  if (moved.length > 0) flushStyles(moved[0][0]);
  for (const [item] of moved) {
    addClasses(item, moveClass);
    item.style.transform = item.style.transitionDuration = '';
    const onEnd = (event: TransitionEvent): void => {
      if (event.target === item && event.propertyName.endsWith('transform')) stop();
    };
    const stop = (): void => {
      item.removeEventListener('transitionend', onEnd);
      gliding.delete(item);
      removeClasses(item, moveClass);
    };
    item.addEventListener('transitionend', onEnd);
    gliding.set(item, stop);
  }
}

/** Tried on a hidden copy, because the class would disturb a real item. */
function hasMoveTransition(item: HTMLElement | undefined, moveClass: string): boolean {
  if (!item) return false;
  const copy = item.cloneNode() as HTMLElement;
  copy.classList.remove(...passingClassesOf(item));
  copy.classList.add(...splitClasses(moveClass));
  copy.style.display = 'none';
  item.parentNode!.append(copy);
  const properties = getComputedStyle(copy).transitionProperty;
  const found = movementOf(copy)?.kind === 'transition' && /\b(transform|all)(,|$)/.test(properties);
  copy.remove();
  return found;
}

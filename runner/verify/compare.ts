import { withoutAssetNames } from './browser/assets';
import type { Observation } from './page/types';

export interface Mismatch {
  path: string;
  element: string;
  /** Such as `text`, `class` or `style color`. */
  aspect: string;
  /** Nothing when that side lacks the attribute. */
  vue?: string;
  react?: string;
}

/** Causes come before their effects. */
const ORDER = [
  /^errors/,
  /^url/,
  /^children/,
  /^text/,
  /^(value|checked|selected)/,
  /^(class|attribute)/,
  /^(requests|dialogs|title|focus)/,
  /^style/,
  /^(caret|drawing)/,
  /^size/,
  /./,
];
const rankOf = ({ aspect }: Mismatch): number => ORDER.findIndex((pattern) => pattern.test(aspect));

export const placeOf = ({ path, aspect }: Mismatch): string => `${path} ${aspect}`;

export const isLayout = (aspect: string): boolean => /^(size|position|scroll)$/.test(aspect);

function isEquivalent(aspect: string, a: string, b: string): boolean {
  // An `auto` margin is layout too.
  if (aspect === 'style margin')
    [a, b] = [a, b].map((value) => value.replace(/[\d.]+(?=px)/g, (px) => Number(px).toFixed()));
  if (!isLayout(aspect)) return withoutAssetNames(a) === withoutAssetNames(b);
  // React splits a text into more nodes than Vue, and the browser rounds the width of each.
  const [first, second] = [a, b].map((value) => value.split(/[,×]/).map(Number));
  return first.every((pixels, index) => Math.abs(pixels - second[index]) < 1);
}

/** The most telling mismatch comes first. Below an element whose children differ, nothing can be paired up. */
export function compare(vue: Observation[], react: Observation[]): Mismatch[] {
  const others = new Map(react.map(({ path, facts }) => [path, facts]));
  const mismatches: Mismatch[] = [];
  let unpaired: string | undefined;
  for (const { path, label, facts } of vue) {
    const other = others.get(path);
    if (!other || (unpaired && path.startsWith(unpaired))) continue;
    for (const aspect of Object.keys({ ...facts, ...other })) {
      const [a, b] = [facts[aspect], other[aspect]];
      if (a === b || (a && b && isEquivalent(aspect, a, b))) continue;
      mismatches.push({ path, element: label, aspect, vue: a, react: b });
      if (aspect === 'children') unpaired = `${path}/`;
    }
  }
  return mismatches.sort((a, b) => rankOf(a) - rankOf(b));
}

/** What differs between two runs of the Vue app. */
export class Noise {
  private readonly places = new Set<string>();
  private readonly subtrees = new Set<string>();

  get size(): number {
    return this.places.size;
  }

  learn(mismatches: Mismatch[]): void {
    for (const mismatch of mismatches) {
      this.places.add(placeOf(mismatch));
      if (mismatch.aspect === 'children') this.subtrees.add(`${mismatch.path}/`);
      // Two texts may happen to be equally wide, and a third not.
      if (mismatch.aspect === 'text') this.places.add(`${mismatch.path} size`).add(`${mismatch.path} position`);
    }
  }

  covers(mismatch: Mismatch): boolean {
    return this.places.has(placeOf(mismatch)) || [...this.subtrees].some((prefix) => mismatch.path.startsWith(prefix));
  }
}

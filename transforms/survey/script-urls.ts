// Follows `javascript:` URLs, which React blocks, from the data that holds them to the links that show them, by name.
import { camelize } from '@vue/shared';
import { question } from './questions';

export interface ScriptUrlFacts {
  /** The fields and props that are given such a URL. */
  held: string[];
  /** The fields and props that a template binds to `href`. */
  linked: string[];
}

const HOLDS = /([\w-]+)\s*(?:[:=]|:\s*\{[^{}]*\bdefault\s*:)\s*['"]javascript:/g;
const LINKS = /:href="[^"]*?(\w+)\s*"/g;

export function scriptUrlFactsIn(source: string): ScriptUrlFacts {
  const names = (text: string, pattern: RegExp): string[] => [
    ...new Set([...text.matchAll(pattern)].map(([, name]) => camelize(name))),
  ];
  // In a link's own `href` it is no data.
  const data = source.includes('javascript:') ? source.replace(/<a\s[^<>]*>/g, '') : '';
  return {
    held: names(data, HOLDS),
    linked: names(source, LINKS),
  };
}

/** The names that carry a `javascript:` URL into a link. */
export const scriptUrlNames = question('script-url-names', (survey): string[] => {
  const all = Object.values(survey.facts).map(({ scriptUrls }) => scriptUrls);
  const linked = new Set(all.flatMap((facts) => facts.linked));
  return [...new Set(all.flatMap(({ held }) => held))].filter((name) => linked.has(name)).sort();
});

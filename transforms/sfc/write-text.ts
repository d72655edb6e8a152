// Writes a template's text so that JSX renders the same characters, on the same lines.
import { escapeJsxText } from '../shared/print/jsx';
import { quoted, type CodeStyle } from '../shared/print/style';

export interface TextToWrite {
  /** What Vue renders. */
  content: string;
  /** What the template has. */
  raw: string;
  isOnlyChild: boolean;
  dropsLeadingSpace: boolean;
  dropsTrailingSpace: boolean;
}

const SPACE = /[ \t\r\n\f]+/;
/** Babel, TypeScript and the other JSX compilers know fewer entities than a browser. */
const SAFE_WORD =
  /^([^&<>{}\s]|&(nbsp|amp|lt|gt|quot|apos|copy|reg|times|hellip|mdash|ndash|middot|bull|[lr]aquo|[lr]arr);)*$/;

export function writeText(text: TextToWrite, quote: CodeStyle['quote'], moveLines: (space: string) => string): string {
  const { content, raw } = text;
  const literal = (value: string): string => `{${quoted(value, quote)}}`;
  if (/[\t\r\n\f]| {2}/.test(content)) return literal(content);

  const [, before, core, after] = /^([ \t\r\n\f]*)([^]*?)([ \t\r\n\f]*)$/.exec(raw)!;
  const leads = content.startsWith(' ') && !text.dropsLeadingSpace;
  const trails = content.endsWith(' ') && !text.dropsTrailingSpace;
  const layout = (space: string): string => moveLines(space.slice(space.indexOf('\n')));
  const edge = (space: string, isKept: boolean): string =>
    space.includes('\n')
      ? (isKept ? literal(' ') : '') + layout(space)
      : isKept || (space && content !== '')
        ? ' '
        : '';
  if (!core) return edge(before, leads && trails);

  const words = content.replace(/^ | $/g, '').split(' ');
  const rawWords = core.split(SPACE);
  const spaces = core.match(new RegExp(SPACE, 'g')) ?? [];
  if (words.length !== rawWords.length) return literal(content);
  if (text.isOnlyChild && leads && before.includes('\n') && after.includes('\n') && !core.includes('\n')) {
    return layout(before) + literal(trails ? content : content.trimEnd()) + layout(after);
  }
  const body = words.map((word, index) => {
    const written = SAFE_WORD.test(rawWords[index]) ? rawWords[index] : escapeJsxText(word, quote);
    const space = spaces[index] ?? '';
    return written + (space.includes('\n') ? layout(space) : space && ' ');
  });
  return edge(before, leads) + body.join('') + edge(after, trails);
}

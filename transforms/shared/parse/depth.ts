// A native parser that runs out of stack ends the process, so it gets only text that cannot nest deeply.

/** A level takes Oxc up to 2 kB, and a worker's stack has 4 MB. */
const MAX_DEPTH = 1500;
const NESTING_WORD = /\b(?:else|do|new|typeof|keyof|void|delete|await|yield|as|satisfies|in|instanceof|extends)\b/g;

const [OTHER, OPERATOR, OPENER, CLOSER] = [0, 1, 2, 3];
const ROLES = new Uint8Array(128);
for (const [role, characters] of ['', '!%&*+-./:<=>?@^`|~', '([{', ')]}'].entries())
  for (const character of characters) ROLES[character.charCodeAt(0)] = role;

/** Overestimates: any operator may add a level to all else between its brackets, even in a string or a comment. */
export function isSurelyShallow(text: string): boolean {
  if (text.length < MAX_DEPTH) return true;
  const outer: number[] = [];
  let operators = 0;
  let deepestInside = 0;
  const close = (): void => {
    deepestInside = Math.max(operators + deepestInside, outer.pop()!);
    operators = outer.pop()!;
  };
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    const role = code < ROLES.length ? ROLES[code] : OTHER;
    if (role === OPERATOR) operators++;
    else if (role === OPENER) {
      outer.push(operators + 1, deepestInside);
      operators = deepestInside = 0;
    } else if (role === CLOSER && outer.length) close();
  }
  while (outer.length) close();
  return operators + deepestInside + (text.match(NESTING_WORD)?.length ?? 0) < MAX_DEPTH;
}

// Each part of a URL leaves different characters readable. Bookmarks and server logs depend on exactly which.

/** An encoder that differs from `encodeURI` by also escaping some characters, and by not escaping others. */
function encoder({ escapes, keeps }: { escapes: string; keeps: string }) {
  const encodeCharacter = (character: string): string => {
    if (keeps.includes(character)) return character;
    return escapes.includes(character) ? encodeURIComponent(character) : encodeURI(character);
  };
  return (text: string | number | null | undefined): string => Array.from(`${text ?? ''}`, encodeCharacter).join('');
}

const encodeQueryPart = (escapes: string) => {
  const encode = encoder({ escapes, keeps: '|[]{}^` ' });
  return (text: string | number): string => encode(text).replaceAll(' ', '+');
};

export const encodeParam = encoder({ escapes: '#?/', keeps: '|[]' });
export const encodeHash = encoder({ escapes: '', keeps: '|[]{}^' });
export const encodeQueryKey = encodeQueryPart('+#&=');
export const encodeQueryValue = encodeQueryPart('+#&');

/** Text with a stray `%` comes from the address bar, so it is kept as it is and does not throw. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

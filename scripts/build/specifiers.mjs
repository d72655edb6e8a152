import fs from 'node:fs';
import path from 'node:path';

/** Sources import without extensions, but Node and `moduleResolution: nodenext` need the file's full name. */
export function fullSpecifier(importer, specifier) {
  const target = path.resolve(path.dirname(importer), specifier);
  const isFile = !/(^|\/)\.\.?\/?$/.test(specifier) && ['.ts', '.tsx'].some((end) => fs.existsSync(target + end));
  return isFile ? `${specifier}.js` : `${specifier.replace(/\/$/, '')}/index.js`;
}

// The files in the output's `.vueshift` folder. Each starts with a line that vouches for the rest.
import fs from 'node:fs';
import { digest } from '../digest';
import { replaceFile } from '../write/scratch';

export const STORE = '.vueshift';

const headerOf = (format: string, body: string | Buffer) => `${format} ${digest(body)}`;

/** Nothing, when the file is missing, damaged or in another format. */
export function readStored<T>(file: string, format: string): T | undefined {
  try {
    const bytes = fs.readFileSync(file);
    const end = bytes.indexOf('\n');
    const body = bytes.subarray(end + 1);
    return bytes.toString('utf8', 0, end) === headerOf(format, body) ? JSON.parse(body.toString()) : undefined;
  } catch {
    return undefined;
  }
}

export async function writeStored(file: string, format: string, value: unknown): Promise<void> {
  const body = Buffer.from(JSON.stringify(value));
  await replaceFile(file, Buffer.concat([Buffer.from(`${headerOf(format, body)}\n`), body]));
}

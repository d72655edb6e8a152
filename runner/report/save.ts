import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UsageError, WriteError } from '../errors';
import { displayPath } from '../paths';
import type { Change } from '../plan/change';
import { replaceFile } from '../write/scratch';
import type { Report } from './report';

const OUR_REPORT = /"tool": "vueshift |<meta name="generator" content="vueshift /;

/** Before the run, so that a wrong name costs nothing. */
export function checkReportPath(file: string): void {
  if (!/\.(json|html?)$/i.test(file)) throw new UsageError('--report takes a file that ends in .json or .html.');
  const entry = fs.statSync(file, { throwIfNoEntry: false });
  if (entry && !(entry.isFile() && (entry.size === 0 || OUR_REPORT.test(fs.readFileSync(file, 'utf8'))))) {
    throw new UsageError(`${displayPath(file)} exists and is not a report of vueshift's. Choose another name.`);
  }
}

export async function saveReport(file: string, report: Report, changes: Change[]): Promise<void> {
  const isJson = path.extname(file).toLowerCase() === '.json';
  const text = isJson ? `${JSON.stringify(report, null, 2)}\n` : (await import('./html')).renderHtml(report, changes);
  try {
    await replaceFile(file, text);
  } catch (error) {
    throw new WriteError(`Cannot write the report to ${displayPath(file)}. ${messageOf(error)}`);
  }
}

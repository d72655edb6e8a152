import { codeFrameColumns } from '@babel/code-frame';
import type { Diagnostic } from '../../transforms/diagnostics';

const WIDTH = 160;

export function frameOf(source: string, { line, column }: Diagnostic): string | undefined {
  if (!source.trim()) return undefined;
  // A generated file can be one line of a megabyte.
  const skipped = column > WIDTH ? column - WIDTH / 2 : 0;
  const lines = source.split('\n', line + 2).map((text) => text.slice(skipped, skipped + WIDTH));
  if (line > lines.length) return undefined;
  return codeFrameColumns(lines.join('\n'), { start: { line, column: column - skipped } }, { linesBelow: 2 });
}

import { messageOf } from '../errors';
import { diagnosticAt, withDiagnostics, type Report } from '../report/report';
import type { Diagnostic } from '../../transforms/diagnostics';
import type { Plugin, RunContext } from './plugin';

export async function runAfterRun(plugins: Plugin[], report: Report, root: string): Promise<Report> {
  const added: Diagnostic[] = [];
  for (const plugin of plugins) {
    const context: RunContext = {
      root,
      report: (message, place) =>
        added.push(diagnosticAt('plugin-report', `${plugin.name}: ${message}`, place ?? PROJECT)),
    };
    try {
      await plugin.afterRun?.(structuredClone(report), context);
    } catch (error) {
      added.push(
        diagnosticAt('plugin-failed', `Plugin "${plugin.name}" threw in afterRun: ${messageOf(error)}`, PROJECT),
      );
    }
  }
  return withDiagnostics(report, added);
}

const PROJECT = { file: 'package.json' };

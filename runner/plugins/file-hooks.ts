import { diagnose, type Diagnostic } from '../../transforms/diagnostics';
import { failure, migrateFile, openFile, type Job, type PipelineOptions } from '../../transforms/pipeline';
import type { FileResult, TextFile } from '../../transforms/types';
import { withCode } from '../convert/results';
import { messageOf } from '../errors';
import { diagnosticAt } from '../report/report';
import { describeForPlugins } from './context';
import type { FileContext, Plugin } from './plugin';

export async function migrateWithPlugins(
  file: TextFile,
  options: PipelineOptions,
  plugins: Plugin[],
): Promise<FileResult> {
  const diagnostics: Diagnostic[] = [];
  let job: Job;
  try {
    job = openFile(file, options, { hasLines: true });
  } catch {
    // A script that does not parse is only a failure if a transform has work in it.
    return migrateFile(file, options);
  }
  try {
    const known = describeForPlugins(file, job, options.survey);

    async function eachPlugin(hook: keyof Plugin, call: (plugin: Plugin, context: FileContext) => unknown) {
      for (const plugin of plugins) {
        const report: FileContext['report'] = (message, place) =>
          diagnostics.push(diagnosticAt('plugin-report', `${plugin.name}: ${message}`, { ...place, file: file.path }));
        try {
          await call(plugin, { ...known, report });
        } catch (error) {
          diagnostics.push(
            diagnose('plugin-failed', `Plugin "${plugin.name}" threw in ${hook}: ${messageOf(error)}`, file),
          );
        }
      }
    }

    await eachPlugin('afterParse', (plugin, context) => plugin.afterParse?.(job.tree, context));
    job.reread();
    job.transform();
    await eachPlugin('afterTransform', (plugin, context) => plugin.afterTransform?.(job.tree, context));
    job.reread();
    let result = job.print();
    if (result.status !== 'failed') {
      await eachPlugin('afterPrint', async (plugin, context) => {
        const code = await plugin.afterPrint?.((result.output ?? file).source, context);
        if (typeof code === 'string') result = withCode(result, file, code, plugin.name);
      });
    }
    return { ...result, diagnostics: [...result.diagnostics, ...diagnostics] };
  } catch (error) {
    const result = failure(file, error);
    return { ...result, diagnostics: [...result.diagnostics, ...diagnostics] };
  }
}

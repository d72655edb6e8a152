// The package's public API.
import { build } from './build/build';
import { resolveSettings, type MigrateOptions } from './config/settings';
import { migrateInPlace } from './in-place';
import { WriteError } from './errors';
import type { Report } from './report/report';
import { checkReportPath } from './report/save';

export type { Diagnostic } from '../transforms/diagnostics';
export { compile, generate, parse, SourceError, transform } from './compile';
export type { CompileOptions, CompileResult, SourceDocument } from './compile';
export { defineConfig, type Config } from './config/config';
export { UsageError } from './errors';
export type { FileContext, Plugin, RunContext } from './plugins/plugin';
export type { MigrateOptions, Report };

/** Migrates a project in place or, given `outDir`, into that folder. */
export async function migrate(options: MigrateOptions = {}): Promise<Report> {
  const settings = await resolveSettings(options);
  if (settings.report) checkReportPath(settings.report);
  const { report, failedInstall } = await (options.outDir ? build(settings) : migrateInPlace(settings));
  if (failedInstall) throw new WriteError(`The files are migrated, but \`${failedInstall}\` failed.`);
  return report;
}

// The report as one page, with no script and nothing to fetch.
import { pathOf, type Change, type FileState } from '../plan/change';
import { decode } from '../project/encoding';
import { html, type Html } from './markup';
import { PAGE_STYLE } from './page-style';
import type { FileReport, Report, ReportedDiagnostic } from './report';

const MODES = {
  'in-place': 'Migrated in place',
  dry: 'Dry run: nothing was written',
  build: 'Built beside the sources',
};

export function renderHtml(report: Report, changes: Change[]): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="${report.tool}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>Vue to React: migration report</title>
        ${PAGE_STYLE}
      </head>
      <body>
        <h1>Vue to React</h1>
        <p class="quiet">${MODES[report.mode]} · ${report.tool}</p>
        ${totals(report)} ${stillVue(report)} ${diagnostics(report)} ${files(report, changes)}
      </body>
    </html>`.text;
}

function totals({ totals }: Report): Html {
  const tile = (label: string, value: string | number, tone = '') =>
    html`<div class="${value ? tone : ''}">
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl class="totals">
    ${tile('Files migrated', totals.migrated)} ${tile('Need review', totals.needsReview, 'review')}
    ${tile('Failed', totals.failed, 'failed')}
    ${tile('Plain React components', `${totals.plain} of ${totals.components}`)}
  </dl>`;
}

function stillVue({ packages }: Report): Html {
  const rows = packages.flatMap(({ path, keepsVue }) =>
    keepsVue.map(
      ({ name, uses }) =>
        html`<tr>
          <th>${name}${path && ` (${path})`}</th>
          <td>${uses.join(', ')}</td>
        </tr>`,
    ),
  );
  return html`<h2>What still needs Vue</h2>
    ${
      rows.length
        ? html`<table>
            ${rows}
          </table>`
        : html`<p>Nothing.</p>`
    }`;
}

function diagnostics(report: Report): Html {
  const item = ({ file, line, column, message, frame }: ReportedDiagnostic) =>
    html`<li>
      <a href="#${anchor(file)}">${file}:${line}:${column}</a> ${message} ${frame ? html`<pre>${frame}</pre>` : ''}
    </li>`;
  const groups = [...new Set(report.diagnostics.map(({ code }) => code))].map((code) => {
    const found = report.diagnostics.filter((diagnostic) => diagnostic.code === code);
    const [{ kind, advice }] = found;
    return html`<details open>
      <summary>
        <code>${code}</code> <span class="tag ${kind === 'needs-review' ? 'review' : 'failed'}">${kind}</span> ×
        ${found.length}
      </summary>
      <p class="advice">${advice}</p>
      <ul>
        ${found.map(item)}
      </ul>
    </details>`;
  });
  return html`<h2>Diagnostics</h2>
    ${groups.length ? groups : html`<p>None.</p>`}`;
}

function files(report: Report, changes: Change[]): Html {
  const byFile = new Map<string, Change[]>();
  for (const change of changes) {
    const key = change.origin ?? pathOf(change);
    byFile.set(key, [...(byFile.get(key) ?? []), change]);
  }
  const shown = report.files.filter(({ path, status }) => status === 'failed' || byFile.has(path));
  return html`<h2>Files</h2>
    ${shown.map((entry) => fileSection(entry, byFile.get(entry.path) ?? [], shown.length <= FEW_FILES))}`;
}

const FEW_FILES = 20;

function fileSection({ path, output, status, component }: FileReport, changes: Change[], isOpen: boolean): Html {
  const reasons = component?.runtimeReasons ?? [];
  const side = (name: 'before' | 'after') =>
    html`<div class="${name}">${changes.map((change) => listing(change[name]))}</div>`;
  return html`<details id="${anchor(path)}" class="file" ${isOpen ? 'open' : ''}>
    <summary>
      <code>${path}${output && ` → ${output}`}</code> <span class="tag ${status}">${status}</span>
      ${component && !reasons.length ? html`<span class="tag">plain React</span>` : ''}
    </summary>
    ${reasons.length ? html`<p class="advice">Stays on the runtime, ${reasons.join('; ')}</p>` : ''}
    ${changes.length ? html`<div class="sides">${side('before')}${side('after')}</div>` : html`<p class="advice">Left as it was.</p>`}
  </details>`;
}

function listing(file?: FileState): Html | string {
  if (!file) return '';
  const { text } = decode(file.bytes);
  const lines = text.includes('\0') ? [`${file.bytes.length} bytes`] : text.trimEnd().split('\n');
  return html`<h3>${file.path}</h3>
    <pre class="source">${lines.map((line) => html`<span>${`${line}\n`}</span>`)}</pre>`;
}

const anchor = (path: string) => encodeURIComponent(path);

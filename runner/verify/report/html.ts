// One self-contained page, with no script.
import { escapeHtml } from '@vue/shared';
import type { Verdict } from '../compare-apps';
import type { Difference } from '../Judge';
import { caveats, coverageLine, headline, showValue } from './summary';

const STYLE = `
  body { margin: 0 auto; padding: 24px; max-width: 1200px; font: 15px/1.5 system-ui, sans-serif; color: #1d2330; background: #f5f6f8 }
  h1 { margin: 0; font-size: 26px } h1.same { color: #14713d } h1.different { color: #b4123f }
  h2 { margin: 0 0 8px; font-size: 17px; overflow-wrap: anywhere }
  header p { margin: 2px 0 } .quiet { color: #5b6474 }
  section { margin-top: 18px; padding: 18px; background: #fff; border: 1px solid #dde1e7; border-radius: 8px }
  code, pre, td { font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
  ol { margin: 0 0 12px; padding-left: 24px }
  .sides { display: grid; grid-template-columns: 1fr 1fr; gap: 16px } figure { margin: 0; min-width: 0 }
  figcaption { font-weight: 600 } pre { margin: 4px 0 8px; padding: 6px 10px; border-radius: 4px }
  .vue pre { background: #e5f6ec } .react pre { background: #fde9ee }
  img { width: 100%; box-sizing: border-box; border: 1px solid #dde1e7 }
  summary { margin-top: 8px; cursor: pointer } table { width: 100%; border-collapse: collapse; table-layout: fixed }
  th, td { padding: 4px 8px; text-align: left; vertical-align: top; border-top: 1px solid #e8ebef }`;

const value = (text: string | undefined): string => escapeHtml(showValue(text, 2000));

function side(name: 'Vue' | 'React', text: string | undefined, picture: string | undefined): string {
  const image = picture ? `<img alt="The ${name} app after these steps" src="data:image/png;base64,${picture}">` : '';
  return `<figure class="${name.toLowerCase()}"><figcaption>${name}</figcaption><pre>${value(text)}</pre>${image}</figure>`;
}

function section(
  { element, aspect, vue, react, steps, screenshots, others, otherCount }: Difference,
  index: number,
): string {
  const rows = others.map(
    (other) =>
      `<tr><td>${escapeHtml(other.element)}<td>${escapeHtml(other.aspect)}<td>${value(other.vue)}<td>${value(other.react)}`,
  );
  const table = `<table><tr><th>Element<th>What<th>Vue<th>React${rows.join('')}</table>`;
  return `<section>
<h2>${index + 1}. ${escapeHtml(element)}: ${escapeHtml(aspect)}</h2>
<ol>${steps.map((step) => `<li><code>${escapeHtml(step)}</code>`).join('')}</ol>
<div class="sides">${side('Vue', vue, screenshots.vue)}${side('React', react, screenshots.react)}</div>
${otherCount ? `<details><summary>${otherCount} more at this step</summary>${table}</details>` : ''}
</section>`;
}

export function formatHtml(verdict: Verdict, subject: string): string {
  const { visited, skipped, redirected } = verdict.routes;
  const routes = [
    ...visited.map((route) => (redirected[route] ? `${route} → ${redirected[route]}` : route)),
    ...skipped.map((route) => `${route} (not visited)`),
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>vueshift verify: ${headline(verdict)}</title>
<style>${STYLE}</style>
<header>
<p class="quiet">vueshift verify · ${escapeHtml(subject)}</p>
<h1 class="${verdict.differences.length ? 'different' : 'same'}">${headline(verdict)}</h1>
<p>${coverageLine(verdict)}</p>
${caveats(verdict)
  .map((line) => `<p class="quiet">${escapeHtml(line)}</p>`)
  .join('\n')}
</header>
${verdict.differences.map(section).join('\n')}
<section><h2>Routes</h2><code>${routes.map(escapeHtml).join('\n')}</code></section>
</html>
`;
}

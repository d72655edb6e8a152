import { html } from './markup';

export const PAGE_STYLE = html`<style>
  :root {
    color-scheme: light dark;
    --line: #8884;
    --shade: #8881;
    --review: #b36b00;
    --failed: #d1333f;
  }
  body {
    max-width: 100rem;
    margin: 2rem auto;
    padding: 0 1.5rem;
    font:
      15px/1.5 system-ui,
      sans-serif;
  }
  h1,
  h1 + p,
  dd,
  pre {
    margin: 0;
  }
  h2 {
    margin: 2rem 0 0.5rem;
    font-size: 1.2rem;
  }
  h3 {
    margin: 0;
    padding: 0.25rem 0.75rem;
    background: var(--shade);
    font-size: 0.8rem;
    overflow-wrap: anywhere;
  }
  code,
  pre {
    font:
      13px/1.45 ui-monospace,
      monospace;
  }
  pre {
    padding: 0.5rem 0;
    overflow-x: auto;
    tab-size: 2;
  }
  th,
  td {
    padding: 0.2rem 1.5rem 0.2rem 0;
    text-align: left;
    vertical-align: top;
  }
  details {
    margin: 0.5rem 0;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  summary {
    padding: 0.5rem 0.75rem;
    cursor: pointer;
    overflow-wrap: anywhere;
  }
  .quiet,
  dt {
    opacity: 0.7;
  }
  .advice {
    margin: 0 0.75rem 0.5rem;
  }
  .totals {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem;
    margin: 1.5rem 0;
  }
  .totals div {
    min-width: 9rem;
    padding: 0.75rem 1rem;
    border: 1px solid var(--line);
    border-radius: 6px;
  }
  .totals dd {
    font-size: 1.8rem;
    font-weight: 600;
  }
  .tag {
    padding: 0 0.5rem;
    border: 1px solid;
    border-radius: 1rem;
    font-size: 0.75rem;
    white-space: nowrap;
  }
  .review {
    color: var(--review);
  }
  .failed {
    color: var(--failed);
  }
  .sides {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    border-top: 1px solid var(--line);
  }
  .after {
    border-left: 1px solid var(--line);
  }
  .source {
    counter-reset: line;
  }
  .source span::before {
    content: counter(line);
    counter-increment: line;
    display: inline-block;
    width: 2.5rem;
    margin-right: 0.75rem;
    opacity: 0.45;
    text-align: right;
  }
</style>`;

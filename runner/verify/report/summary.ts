// The verdict in words, for the terminal and for the top of the report.
import { plural } from '../../cli/terminal';
import type { Verdict } from '../compare-apps';
import { MAX_DIFFERENCES } from '../Explorer';

export function headline({ differences }: Verdict): string {
  return differences.length ? `${plural(differences.length, 'difference')} found` : 'No difference found';
}

export function coverageLine({ routes, controls, steps }: Verdict): string {
  const total = routes.visited.length + routes.skipped.length;
  return `Visited ${routes.visited.length} of ${plural(total, 'route')} and used ${controls.used} of ${plural(controls.found, 'control')}, in ${plural(steps, 'compared step')}.`;
}

/** What limits the verdict. */
export function caveats({ routes, controls, differences, noise, unrepeatable, blockedOrigins }: Verdict): string[] {
  const targets = Object.values(routes.redirected);
  const gate = targets.find(
    (target) => targets.filter((other) => other === target).length > Math.max(2, routes.visited.length / 3),
  );
  return [
    differences.length >= MAX_DIFFERENCES && `Stopped after ${MAX_DIFFERENCES} differences.`,
    gate &&
      `${plural(targets.filter((target) => target === gate).length, 'route')} led to ${gate}. If that is a login, add its steps as verify.setup.`,
    controls.used < controls.found && 'A larger --budget uses more of the controls.',
    blockedOrigins.length && `Requests to ${blockedOrigins.join(', ')} were blocked; see verify.allow and verify.mock.`,
    noise && `Left out ${plural(noise, 'value')} that the Vue app does not repeat itself.`,
    unrepeatable && `At ${plural(unrepeatable, 'step')} the apps differed once, but not when it was repeated.`,
  ].filter((line) => typeof line === 'string');
}

export function showValue(value: string | undefined, limit: number): string {
  if (!value) return value === undefined ? '(absent)' : '(empty)';
  return value.length > limit ? `${value.slice(0, limit)}…` : value;
}

export function formatSummary(verdict: Verdict): string {
  const differences = verdict.differences.flatMap(({ element, aspect, vue, react, steps }, index) => [
    `${index + 1}. ${element}: ${aspect}`,
    `   Vue:   ${showValue(vue, 160)}`,
    `   React: ${showValue(react, 160)}`,
    `   Steps: ${steps.join(' → ')}`,
    '',
  ]);
  const lines = [...differences, `${headline(verdict)}.`, coverageLine(verdict), ...caveats(verdict)];
  return lines.map((line) => line.replaceAll('\n', ' ')).join('\n');
}

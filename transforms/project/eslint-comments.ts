// ESLint fails on a comment that names a rule which it no longer has.
//   // eslint-disable-next-line vue/no-v-html, eqeqeq   →   // eslint-disable-next-line eqeqeq
import type { Project } from './Project';

const VUE_RULE = /^(vue|vuejs-accessibility|vue-scoped-css)\//;
const DIRECTIVE = /(\/[/*]\s*)(eslint-(?:disable(?:-next-line|-line)?|enable) )([\w@/, -]*?\w)(?=\s*(?: --|\*\/|$))/;
const EMPTY_COMMENT = /\s*(\{\/\*\s*\*\/\}|\/\*\s*\*\/|\/\/\s*$)/;

function withoutVueRules(line: string, at: number, lines: string[]): string[] {
  const [whole, opening, directive, list = ''] = DIRECTIVE.exec(line) ?? [];
  const rules = list.split(/[, ]+/).filter(Boolean);
  const others = rules.filter((rule) => !VUE_RULE.test(rule));
  if (others.length === rules.length) return [line];
  if (others.length) return [line.replace(whole!, () => opening + directive + others.join(', '))];
  const rest = line.replace(new RegExp(`${DIRECTIVE.source}\\s*(--\\s*)?`), '$1');
  // Between two lines of JSX text, the comment is what keeps a space out.
  const partsText = /^\s*\{/.test(line) && !/[>}]\s*$/.test(lines[at - 1]) && !/^\s*[<{]/.test(lines[at + 1]);
  const left = partsText ? rest : rest.replace(EMPTY_COMMENT, '');
  return left.trim() ? [left] : [];
}

export function removeVueLintComments(project: Project): void {
  for (const path of project.matching(/\.[cm]?[jt]sx?$/)) {
    const text = project.read(path);
    if (text?.includes('eslint-') && /eslint-(dis|en)able.*\bvue[\w-]*\//.test(text))
      project.write(path, text.split('\n').flatMap(withoutVueRules).join('\n'));
  }
}

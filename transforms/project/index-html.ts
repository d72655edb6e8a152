// Follows a script that was renamed because it now holds JSX.
//   <script type="module" src="/src/main.ts">   →   <script type="module" src="/src/main.tsx">
import { posix } from 'node:path';
import type { Project } from './Project';

export function migrateIndexHtml(project: Project): void {
  for (const page of project.matching(/\.html$/)) {
    const follow = (whole: string, before: string, url: string): string => {
      const path = posix.join(url.startsWith('/') ? project.setup.webRoot || '.' : posix.dirname(page), url);
      const renamed = project.renames.get(path);
      return renamed ? before + url.replace(/[^/]+$/, () => posix.basename(renamed)) : whole;
    };
    const html = project.read(page);
    if (html) project.write(page, html.replace(/(<script\b[^>]*?\ssrc=['"]?)([^'"\s>]+)/g, follow));
  }
}

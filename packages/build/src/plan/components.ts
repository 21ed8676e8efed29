import type { Problem } from '@penweave/problems';
import { displayPath } from '@penweave/problems/internal';
import type { Project } from '@penweave/project/internal';

/** One warning for the Vue and Svelte components among the sources, which only a bundler weaves. */
export function unreadComponents({ root }: Project, paths: readonly string[]): Problem[] {
  if (paths.length === 0) return [];
  const others = paths.length > 1 ? ` and ${paths.length - 1} more` : '';
  return [
    {
      id: 'component-not-woven',
      severity: 'warning',
      message: `This command does not read components: "${displayPath(paths[0]!, root)}"${others}`,
      notes: ['Advice and rules apply to their scripts in a bundler, with @penweave/unplugin.'],
    },
  ];
}

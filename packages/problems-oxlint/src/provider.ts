import type { ProblemsProvider } from '@penweave/project';
import { rulesFor } from './rules.ts';

/** Runs oxlint with the rules that the enabled warnings need, and not at all if they need none. */
export const oxlint: ProblemsProvider = {
  async find(request) {
    const rules = rulesFor(request.project.warnings);
    return rules.length === 0 ? [] : (await import('./lint.ts')).lint(request, rules);
  },
};

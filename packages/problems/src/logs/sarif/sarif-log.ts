import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { LocatedProblem } from '../../problem/locate.ts';
import { toolVersion } from '../entries.ts';
import { lineHasher, textHash } from './line-hashes.ts';
import { Repository } from './repository.ts';
import { describeRule } from './rules.ts';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };
/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;
const TOP_OF_FILE = { line: 1, column: 1, endLine: 1, endColumn: 1 };

/** SARIF 2.1.0, with all that GitHub's code scanning requires of it. */
export function sarifLog(all: readonly LocatedProblem[], cwd: string): object {
  const repository = new Repository(cwd);
  const hashOfLine = lineHasher();
  const problems = withinLimit(all);
  const ids = [...new Set(problems.map(({ id }) => id))].sort();
  const results = problems.map(({ id, severity, message, notes = [], span, location }) => {
    // A result must have a place, and one about the whole project is shown on its settings.
    const path = span?.path || repository.settingsFile();
    const { line, column, endLine, endColumn } = location ?? TOP_OF_FILE;
    const region = { startLine: line, startColumn: column, endLine, endColumn };
    return {
      ruleId: id,
      ruleIndex: ids.indexOf(id),
      level: LEVELS[severity],
      message: { text: [message || id, ...notes].join('\n') },
      locations: [{ physicalLocation: { artifactLocation: repository.locate(path), region } }],
      partialFingerprints: {
        // The hash of a line would take such problems for one.
        primaryLocationLineHash: location ? hashOfLine(path, line) : `${textHash(message)}:1`,
      },
    };
  });
  const left = all.length - problems.length;
  const notice = `${left} more problems are left out, since a run may have ${MAX_RESULTS} results.`;
  const run = {
    tool: { driver: { name: 'Penweave', version: toolVersion(), rules: ids.map(describeRule) } },
    // Uploads of one category replace one another, so each member of a workspace has its own.
    automationDetails: repository.folder ? { id: `penweave/${repository.folder}/` } : undefined,
    invocations:
      left > 0
        ? [
            {
              executionSuccessful: true,
              toolExecutionNotifications: [{ message: { text: notice } }],
            },
          ]
        : undefined,
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(join(repository.root, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
}

/** Keeps the most severe. */
function withinLimit(problems: readonly LocatedProblem[]): readonly LocatedProblem[] {
  if (problems.length <= MAX_RESULTS) return problems;
  return Object.keys(LEVELS)
    .flatMap((level) => problems.filter(({ severity }) => severity === level))
    .slice(0, MAX_RESULTS);
}

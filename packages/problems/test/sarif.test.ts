import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { formatLog, locateProblems } from '@penweave/problems';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';

const TEXT = ' a\r\nb\n  \t\tc\n d';

function repository() {
  const root = createFolder({
    '.git/HEAD': '',
    'packages/shop/package.json': {},
    'packages/shop/src/a #1.ts': TEXT,
    'shared/b.ts': `${'x'.repeat(100)}\n`.repeat(3),
  });
  const cwd = join(root, 'packages/shop');
  const at = (path, start = 0, severity = 'warning') => ({
    id: 'dead-code',
    severity,
    message: 'No',
    span: { path: join(cwd, path), start, end: start + 1 },
  });
  const run = (problems) =>
    JSON.parse(formatLog(locateProblems(problems), { format: 'sarif', cwd })).runs[0];
  return { cwd, at, run };
}

const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
const hashOf = ({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash;

test('paths start at the root of the repository, and links are resolved', () => {
  const { cwd, at, run } = repository();
  symlinkSync('../../../shared/b.ts', join(cwd, 'src/linked.ts'));
  const { results, automationDetails } = run([at('src/a #1.ts'), at('src/linked.ts')]);
  expect(results.map(uriOf)).toEqual(['packages/shop/src/a%20%231.ts', 'shared/b.ts']);
  expect(automationDetails.id).toBe('penweave/packages/shop/');
});

test('every rule is described, and a problem with no place gets one', () => {
  const { at, run } = repository();
  const general = (message) => ({ id: 'ts5023', severity: 'error', message });
  const { tool, results } = run([general('One'), general('Two'), at('src/a #1.ts')]);
  const text = { text: expect.stringMatching(/\w/) };
  const described = { shortDescription: text, fullDescription: text, help: text };
  expect(tool.driver.rules).toMatchObject([described, described]);
  expect(tool.driver.rules[0].shortDescription.text).toBe('Code that cannot be reached');
  expect(results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'packages/shop/package.json' },
    region: { startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 },
  });
  expect(hashOf(results[0])).not.toBe(hashOf(results[1]));
});

test("fingerprints are those of GitHub's upload action", () => {
  const { at, run } = repository();
  const lines = [...'ad'].map((letter) => at('src/a #1.ts', TEXT.indexOf(letter)));
  expect(run(lines).results.map(hashOf)).toEqual(['271789c17abda88f:1', 'a23a3dc5e078b07b:1']);
  const [first, second] = run([0, 101].map((start) => at('../../shared/b.ts', start))).results;
  expect(hashOf(second)).toBe(hashOf(first).replace(':1', ':2'));
});

test('a log past the limit keeps the errors, and says what it leaves out', () => {
  const { at, run } = repository();
  const infos = Array(25_000).fill(at('src/a #1.ts', 0, 'info'));
  const { results, invocations } = run([...infos, at('src/a #1.ts', 0, 'error')]);
  expect([results.length, results[0].level]).toEqual([25_000, 'error']);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toMatch(/^1 more/);
});

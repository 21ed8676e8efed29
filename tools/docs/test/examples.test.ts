// An example is a section of a page with named files and, after a `<!-- run -->` comment, a console
// block. Each `$` command there must print the lines below it, in which `…` stands for anything.
import { join } from 'node:path';
import { runNode, usualTsconfig, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import manifest from '../../../packages/penweave/package.json' with { type: 'json' };
import { fencesIn, filesIn, sections } from './pages.ts';
import { createProject } from './project.ts';

const examples = sections.filter(({ isExample }) => isExample);

const command = join(workspaceRoot, 'packages/penweave', manifest.bin.penweave);
const escape = (text) => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*');

test.each(examples)('$page: $title', async ({ section }) => {
  const installed = Array.from(section.matchAll(/^npm install .*?(\S+)$/gm), ([, name]) => [
    name,
    '*',
  ]);
  const cwd = createProject({
    'package.json': { type: 'module', dependencies: Object.fromEntries(installed) },
    'tsconfig.json': usualTsconfig,
    ...filesIn(section),
  });
  const [{ body }] = fencesIn(section.slice(section.indexOf('<!-- run -->')));
  for (const step of body.split(/^\$ /m).slice(1)) {
    const [line, ...expected] = step.trimEnd().split('\n');
    const words = line
      .replace(/^npx /, '')
      .match(/'[^']*'|\S+/g)
      .map((word) => word.replaceAll("'", ''));
    const args = words[0] === 'penweave' ? [command, ...words.slice(1)] : words.slice(1);
    const { stdout, stderr } = await runNode(args, { cwd, env: { NO_COLOR: '1' } });
    expect(`${stderr}${stdout}`.trimEnd()).toMatch(new RegExp(`^${escape(expected.join('\n'))}$`));
  }
});

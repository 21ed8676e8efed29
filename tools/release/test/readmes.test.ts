import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createFolder, linkPackages, readWorkspace, workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { node } from './commands.ts';

const packages = readWorkspace('packages');
/** Their examples name a server that is not there, so they stop before the first record. */
const NETWORK = ['appender-email', 'appender-fluent', 'appender-http', 'appender-syslog'];

const MAIN = `class OrderService { place(id: number): number { return id; } }
  console.log(new OrderService().place(7));
  export {};`;

const examples = packages.flatMap(({ folder, dir }) => {
  const blocks = [
    ...readFileSync(join(dir, 'README.md'), 'utf8').matchAll(/^```[jt]s\n([^]*?)^```/gm),
  ];
  return blocks.length > 0 ? { folder, dir, blocks: blocks.map(([, body]) => body) } : [];
});

test.each(examples)(
  'the example in the README of $folder runs',
  async ({ folder, dir, blocks }) => {
    const files = Object.fromEntries(
      blocks.map((body) => [
        /^\/\/ (\S+\.\w+)\n/.exec(body)?.[1] ?? 'example.js',
        NETWORK.includes(folder)
          ? body.replace(/^.*\.(trace|debug|info|warn|error|fatal|log)\([^]*/m, '')
          : body,
      ]),
    );
    const isProject = Object.keys(files).some((name) => name.startsWith('src/'));
    const name = folder === 'penweave' ? folder : `@penweave/${folder}`;
    const dependencies = { [name]: '*', '@penweave/compiler-tsc': '*' };
    const cwd = createFolder({
      'package.json': { type: 'module', dependencies },
      'src/main.ts': MAIN,
      ...files,
    });
    const outside = [...blocks.join('').matchAll(/ from '(pino|winston|log4js|debug)'/g)].map(
      ([, each]) => each,
    );
    linkPackages(
      cwd,
      [...packages.map(({ manifest }) => manifest.name), ...outside],
      pathToFileURL(join(dir, 'package.json')).href,
    );
    if (isProject) await node(cwd, join(workspaceRoot, 'packages/cli/bin/penweave.js'), 'build');
    await expect(node(cwd, isProject ? 'dist/main.js' : Object.keys(files)[0])).resolves.toBeTypeOf(
      'string',
    );
  },
);

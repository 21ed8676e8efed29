import { join } from 'node:path';
import { usualTsconfig, writeFiles } from 'penweave-testing';
import { expect } from 'vitest';
import { node, succeed } from './commands.ts';

/** Runs the command as a script in `package.json` would find it. */
export const penweave = (cwd: string, ...args: string[]) =>
  succeed(join(cwd, 'node_modules/.bin/penweave'), args, { cwd });

/** One function as an ES module and as CommonJS, whose aspect imports or requires in turn. */
export function writeShop(cwd: string, aspect: string): void {
  const program = (name: string) =>
    `export function ${name}(id: number): number { return id; }\n${name}(7);`;
  writeFiles(cwd, {
    'tsconfig.json': usualTsconfig,
    'src/imported.mts': program('place'),
    'src/required.cts': program('cancel'),
    'src/audit.aspect.ts': aspect,
  });
}

export const records = (output: string) =>
  output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Uses each import of `penweave`, in a build, at load time and under `trace`. */
export async function expectPenweaveToWork(cwd: string): Promise<void> {
  writeShop(
    cwd,
    `import { trace } from 'penweave/advice';
     import { around, aspect, before } from 'penweave/aspect';
     import { getLogger } from 'penweave/pen';
     export const Audit = aspect({
       log: before('execution(* *(..))', (jp) => getLogger('audit').info('%s', jp.signature.name)),
       trace: around('execution(* *(..))', trace({ level: 'info' })),
     });`,
  );
  await penweave(cwd, 'build');
  for (const [name, ...args] of [
    ['place', 'dist/imported.mjs'],
    ['cancel', 'dist/required.cjs'],
    ['place', '--import', 'penweave/register', 'src/imported.mts'],
    ['cancel', '--import', 'penweave/register', 'src/required.cts'],
  ]) {
    // JSON shows that the default ink was discovered.
    expect(records(await node(cwd, ...args))).toMatchObject([
      { name: 'audit', msg: name },
      { msg: expect.stringContaining(`${name}(7)`) },
      { msg: expect.stringContaining(name) },
    ]);
  }
  writeFiles(cwd, { 'src/same.ts': 'export const same = (a: number) => a === a;' });
  await expect(penweave(cwd, 'check', '-err:+compareIdentical')).rejects.toThrow(
    /ended with 1[^]*same\.ts:1/,
  );
  const schema = "require('./node_modules/penweave/dist/schema.json').title";
  expect(await node(cwd, '--print', schema)).toBe('penweave.json\n');
}

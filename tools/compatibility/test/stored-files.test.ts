// What each release stored, as it stored it. When one of these fails, mend the code.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { createFolder, readFolder, runNode, writeFiles } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { command, copyState, fixtures, linkRuntime, workspace } from '../src/stored-files.js';

const versions = fs.readdirSync(fixtures).filter((name) => /^\d/.test(name));

async function node(cwd: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runNode(args, { cwd, env: { NO_COLOR: '1' } });
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

describe.each(versions)('the files of version %s', (version) => {
  function open(folder: string): string {
    const dir = createFolder();
    fs.cpSync(join(fixtures, version), dir, { recursive: true });
    linkRuntime(dir);
    return join(dir, folder);
  }

  test.each(['--config=every-key.json', '--config=small.json', '@build.lst'])(
    'build with %s',
    async (config) => {
      const cwd = open('configs');
      const output = await node(cwd, command, 'build', config);
      expect(output).toMatch(/Cart\.total/);
      expect(output).toMatch(/compiled\.compiled/);
      expect(output).not.toMatch(/^(error|warning)\[(?!pattern-matched-nothing)/m);
      expect(Object.keys(readFolder(join(cwd, 'out'))).join()).not.toContain('draft');
    },
  );

  describe('woven files', () => {
    async function expectStoredOutput(cwd: string) {
      for (const file of ['module.mjs', 'script.cjs'])
        expect(await node(cwd, `lib/${file}`)).toBe(
          fs.readFileSync(join(cwd, `${file}.txt`), 'utf8'),
        );
    }

    test('run on this runtime', () => expectStoredOutput(open('woven')));

    test('are woven anew, and not twice', async () => {
      const cwd = open('woven');
      await node(cwd, command, 'build');
      await expectStoredOutput(cwd);
    });

    test('take other aspects in place of the old', async () => {
      const cwd = open('woven');
      writeFiles(cwd, {
        'every.aspect.js': `import { aspect, before } from '@penweave/aspect';
          export const New = aspect({
            it: before('execution(alone(..))', () => console.log('new')),
          });`,
      });
      await node(cwd, command, 'build');
      for (const file of ['module.mjs', 'script.cjs'])
        expect(await node(cwd, `lib/${file}`)).toMatch(/^new\n2 4 0 3 A 1\ndeclined\n/);
    });

    test('return to their source without aspects', async () => {
      const cwd = open('woven');
      writeFiles(cwd, {
        'penweave.json': { sources: [], weaveDirectories: ['lib'], outDir: 'lib' },
      });
      await node(cwd, command, 'build');
      expect(readFolder(join(cwd, 'lib'))).toEqual(readFolder(join(cwd, 'unwoven')));
    });

    // Format 1 has no such forms.
    if (version !== '0.1.0') {
      test('run their advice in place', async () => {
        const cwd = open('in-place');
        expect(await node(cwd, 'out/main.js')).toBe(fs.readFileSync(join(cwd, 'main.txt'), 'utf8'));
      });
    }

    test('run when they were compiled from TypeScript', async () => {
      expect(await node(open('project'), 'out/main.js')).toBe(
        'method-execution(number shop.cart.Cart.total(number))\n40\n',
      );
    });
  });

  test("build state leads to a clean build's output, and spares the user's files", async () => {
    const [cwd, clean] = [open('project'), open('project')];
    copyState(join(cwd, 'state'), join(cwd, '.penweave'), [
      ['<fixture>', join(cwd, '..')],
      ['<workspace>', workspace],
      ['<temporary>', tmpdir()],
    ]);
    fs.rmSync(join(clean, 'out'), { recursive: true });
    for (const dir of [cwd, clean]) {
      // Only the stored ledger can tell that this file's output is the build's to delete.
      fs.rmSync(join(dir, 'src/retired.ts'));
      const cart = fs.readFileSync(join(dir, 'src/shop/cart.ts'), 'utf8');
      writeFiles(dir, { 'src/shop/cart.ts': cart.replace('20', '30'), 'out/mine.js': '// mine' });
      await node(dir, command, 'build');
    }
    expect(readFolder(join(cwd, 'out'))).toEqual(readFolder(join(clean, 'out')));
    expect(await node(cwd, 'out/main.js')).toMatch(/\n60\n$/);
  });

  describe.each(['plain', 'packed'])('the %s log', (log) => {
    function linesIn(dir: string): number[] {
      const texts = fs
        .readdirSync(dir)
        .filter((name) => name.startsWith(log))
        .map((name) => {
          const bytes = fs.readFileSync(join(dir, name));
          return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
        });
      return texts
        .join('')
        .match(/\d+/g)
        .map(Number)
        .toSorted((a, b) => a - b);
    }

    test('goes on, and loses no line', async () => {
      const cwd = open('.');
      await node(cwd, 'write-log.mjs', '8', '11', '100');
      expect(linesIn(join(cwd, 'logs'))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
    });

    test('has its old archives cleaned up', async () => {
      const cwd = open('.');
      await node(cwd, 'write-log.mjs', '8', '11', '2');
      expect(linesIn(join(cwd, 'logs'))).toEqual([7, 8, 9, 10, 11]);
    });
  });
});

import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import { containsNode, staticKey } from '../src/source/nodes.ts';

function libFolder() {
  const typescript = createRequire(import.meta.url).resolve('typescript/package.json');
  const binary = `@typescript/typescript-${process.platform}-${process.arch}/package.json`;
  return join(dirname(createRequire(typescript).resolve(binary)), 'lib');
}

/** In lines of a length that a diff can show. */
const folded = (names) =>
  [...names]
    .filter((name) => /^[a-z_$][\w$]*$/i.test(name))
    .toSorted()
    .join(' ')
    .match(/\S.{0,91}(?= |$)/g);

// After an upgrade of TypeScript, run this with --update.
test("the lint knows the names in TypeScript's lib files", async () => {
  const [globals, members] = [new Set(), new Set()];
  const folder = libFolder();
  for (const file of readdirSync(folder).filter((name) => /^lib\..*\.d\.ts$/.test(name))) {
    const { program } = parseSync(file, readFileSync(join(folder, file), 'utf8'));
    containsNode(program, (node) => {
      if (node.id?.type === 'Identifier') globals.add(node.id.name);
      if (node.key) members.add(staticKey(node.key, node.computed) ?? '');
      return false;
    });
  }
  const json = JSON.stringify({ globals: folded(globals), members: folded(members) }, null, 2);
  await expect(`${json}\n`).toMatchFileSnapshot('../src/lint/lib-names.json');
}, 30_000);

import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { examine } from './examine.ts';
import type { Checkout, Finding } from './examine.ts';

const usage =
  'Usage: npm run conformance:projects -- CHECKOUT... [--tsconfig NAME=FILE] [--tests NAME=COMMAND]';

function refuse(message: string): never {
  console.error(`${message}\n${usage}`);
  process.exit(2);
}

function readArguments(): Checkout[] {
  const byName = { type: 'string', multiple: true } as const;
  const options = { tsconfig: byName, tests: byName };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const checkouts: Checkout[] = positionals.map((dir) => ({ dir: resolve(dir) }));
  if (checkouts.length === 0) refuse('Name at least one checkout.');
  for (const key of ['tsconfig', 'tests'] as const) {
    for (const given of values[key] ?? []) {
      const [, name, value] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
      const checkout = checkouts.find(({ dir }) => basename(dir) === name);
      if (!checkout) refuse(`--${key} "${given}" does not start with a checkout's name and "=".`);
      checkout[key] = value;
    }
  }
  for (const { dir, tsconfig = 'tsconfig.json' } of checkouts) {
    const needed = ['package.json', tsconfig, 'node_modules/typescript'];
    const lacking = needed.find((name) => !existsSync(join(dir, name)));
    if (lacking) refuse(`${dir} lacks ${lacking}. Name a checkout whose packages are installed.`);
  }
  return checkouts;
}

let checkouts: Checkout[];
try {
  checkouts = readArguments();
} catch (error) {
  refuse((error as Error).message);
}

const findings: Finding[] = [];
for (const checkout of checkouts) {
  const finding = await examine(checkout);
  findings.push(finding);
  const lines = finding.lines.flatMap((line) => line.split('\n'));
  console.log([`${basename(checkout.dir)}: ${finding.verdict}`, ...lines].join('\n  '));
}
const count = (verdict: Finding['verdict']): number =>
  findings.filter((finding) => finding.verdict === verdict).length;
const tested = findings.filter(({ tests }) => tests === 'pass' || tests === 'fail');
console.log(
  `\nOf ${findings.length - count('left out')} that pass their own tsc: ${count('builds')} build, ` +
    `${count('refused')} refused, ${count('wrong')} wrong. ` +
    `The tests of ${tested.filter(({ tests }) => tests === 'pass').length} of ${tested.length} ` +
    'pass on woven code.',
);
process.exitCode = count('wrong') + count('refused') > 0 ? 1 : 0;

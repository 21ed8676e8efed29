import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProviders, resolveProvider } from '@penweave/registry';
import { readWorkspace, workspaceRoot } from 'penweave-testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { KINDS, defaultLevel } from '../../../packages/problems/src/warnings/kinds.ts';
import { TOKENS } from '../../../packages/problems/src/warnings/tokens.ts';
import { publicDeclarations, reportExports } from './public-exports.ts';
import { expectReport } from './report.ts';
import { namesLike, problemIds } from './source-names.ts';

const [, { text: serviceType }] = [...publicDeclarations].find(([{ name }]) => name === 'Service');
const services = serviceType.match(/(?<=')\w+(?=')/g);

test('the exports and their types are as reported', async () => {
  await expectReport('exports', reportExports());
});

test('the config keys are as reported', async () => {
  const schema = JSON.parse(
    readFileSync(join(workspaceRoot, 'packages/project/schema.json'), 'utf8'),
  );
  const describe = (path: string, { $ref, ...given }) => {
    const node = { ...schema.definitions[$ref?.split('/').at(-1)], ...given };
    const { properties = {}, items, additionalProperties: others, ...rest } = node;
    const rules = JSON.stringify(rest, (key, value) => (key === 'description' ? undefined : value));
    return [
      `${path} ${rules}`,
      ...Object.keys(properties)
        .toSorted()
        .flatMap((key) => describe(`${path}.${key}`, properties[key])),
      ...(items ? describe(`${path}[]`, items) : []),
      ...(typeof others === 'object' ? describe(`${path}.*`, others) : []),
    ];
  };
  const keys = Object.keys(schema.properties).toSorted();
  const report = keys.flatMap((key) => describe(key, schema.properties[key]));
  await expectReport('config', report);
});

test('the environment variables are as reported', async () => {
  const choosers = services.map((service) => [service, `PENWEAVE_${service.toUpperCase()}`]);
  onTestFinished(() => vi.unstubAllEnvs());
  for (const [service, variable] of choosers) {
    vi.stubEnv(variable, 'missing');
    expect(() => resolveProvider(service)).toThrow(variable);
  }
  const all = [...namesLike(/^PENWEAVE_\w+$/), ...choosers.map(([, variable]) => variable)];
  await expectReport('variables', [...new Set(all)].toSorted());
});

test('the ids of problems, the warning tokens and the error codes are as reported', async () => {
  const ids = [...new Set([...problemIds(), ...Object.keys(KINDS)])].toSorted();
  await expectReport('problems', [
    ...ids.map((id) => (id in KINDS ? `id ${id}, by default ${defaultLevel(id)}` : `id ${id}`)),
    ...Object.entries(TOKENS)
      .filter(([name]) => name !== 'all')
      .map(([name, { ids, option }]) => `token ${name}: ${[...ids, option].join(' ').trim()}`),
    ...namesLike(/^ERR_PENWEAVE\w*$/).map((code) => `code ${code}`),
  ]);
});

test('the commands, providers and Node versions of the packages are as reported', async () => {
  const report = readWorkspace('packages').map(
    ({ dir, manifest: { name, bin, engines, peerDependencies } }) =>
      [
        name,
        `node ${engines.node}`,
        ...Object.keys(bin ?? {}).map((command) => `command ${command}`),
        ...services
          .flatMap((service) => findProviders(service, { root: dir }))
          .filter(({ packageName }) => packageName === name)
          .map((provider) => `${provider.service} "${provider.name}"`),
        ...Object.entries(peerDependencies ?? {}).map(([peer, range]) => `peer ${peer} ${range}`),
      ].join(', '),
  );
  await expectReport('packages', [`services: ${services.join(', ')}`, ...report]);
});

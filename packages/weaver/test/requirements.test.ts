import { expect, test } from 'vitest';
import { aspectWith, weaveProject } from './project.ts';

const files = {
  'auth/roles.ts': `export function Admin() {}
    export const Guest = role('Guest'), audited = () => {};
    export let current;
    function outer() { function Local() {} const inner = 1; } // function Commented() {}`,
  'main.ts': `import { Get } from 'web'; import { Gone } from './auth/roles.js';
    const redis = await import('redis').catch(() => undefined);
    const pg = connect();`,
  'node_modules/web/package.json': '{ "version": "1.0.0" }',
  'node_modules/web/index.d.ts': 'export function Get(): void; export const Post: () => void;',
};
const isOn = (requires) => {
  const aspect = aspectWith('', "import 'pg/pool';", `{ requires: '${requires}' }`);
  return weaveProject({ ...files, 'a.aspect.ts': aspect }).weaver.aspects[0].active;
};

test.each(['Admin', 'auth.roles.Admin', 'Guest', 'audited', 'Get', 'web.Get', 'web.Post'])(
  'a decorator meets the requirement %s',
  (name) => expect(isOn(name)).toBe(true),
);

test.each(['auth.Admin', 'current', 'Local', 'inner', 'Commented', 'Gone', 'web.Put'])(
  'nothing meets the requirement %s',
  (name) => expect(isOn(name)).toBe(false),
);

test.each(['redis', 'pg'])('a constant does not stand in for the package %s', (name) => {
  expect(isOn(name)).toBe(false);
});

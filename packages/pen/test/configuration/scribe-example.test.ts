// The set-up that Scribe's manual makes with Spring: two templates, and a queue in front of a file
// that rolls by day and size, is cleaned after 30 days, and has the console to fall back on.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { application } from '../capture.ts';

const DAY = 86_400_000;
const PENWEAVE_LOG_CONFIG = fileURLToPath(
  new URL('../fixtures/two-templates.json', import.meta.url),
);
const env = { PENWEAVE_LOG_CONFIG, TZ: 'UTC' };
const main = `class Cart {
    add() {
      pen.getLogger('com.mycompany.Cart').debug({ item: 'tea' }, 'added');
      pen.getLogger('org.other').debug('hidden');
      pen.getLogger('org.other').info('shown');
    }
  }
  new Cart().add();`;
const DATE = /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}\+0000 /gm;
const LINES = `com.mycompany.Cart DEBUG (Cart.add:4) [main] - added
\titem=tea
org.other INFO  (Cart.add:6) [main] - shown
`;
const dayOf = (millis) => new Date(millis).toISOString().slice(0, 10);

it('writes by its two levels, rolls a file of yesterday, and deletes what is past 30 days', async () => {
  const ages = {
    'myproject.log': 1,
    'myproject.1996-07-04.0.log': 31,
    'myproject.1996-07-05.0.log': 29,
  };
  const app = application(
    main,
    Object.fromEntries(Object.keys(ages).map((name) => [`logs/${name}`, 'old\n'])),
  );
  const now = Date.now();
  for (const [name, days] of Object.entries(ages))
    fs.utimesSync(join(app.cwd, 'logs', name), new Date(now), new Date(now - days * DAY));

  expect(await app.run([], env)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(fs.readdirSync(join(app.cwd, 'logs')).toSorted()).toEqual([
    'myproject.1996-07-05.0.log',
    `myproject.${dayOf(now - DAY)}.0.log`,
    'myproject.log',
  ]);
  expect(fs.readFileSync(join(app.cwd, 'logs/myproject.log'), 'utf8').replace(DATE, '')).toBe(
    LINES,
  );
});

it('rolls a file of 100 MB', async () => {
  const app = application(main, { 'logs/myproject.log': '' });
  fs.truncateSync(join(app.cwd, 'logs/myproject.log'), 100 * 2 ** 20);
  await app.run([], env);
  expect(fs.readdirSync(join(app.cwd, 'logs'))).toHaveLength(2);
  expect(fs.statSync(join(app.cwd, 'logs/myproject.log')).size).toBeLessThan(1000);
});

it('falls back on the console for a file that cannot be written, and a full queue', async () => {
  const flood = `for (let n = 2; n <= 300; n++) pen.getLogger('a').info('n');`;
  const app = application(`${main} ${flood}`, { taken: '' });
  const { stdout } = await app.run([], { ...env, LOG_FOLDER: 'taken' });
  expect(stdout).toContain('Its buffer of 300 is full');
  expect(stdout).toContain('FileAppender could not write to');
  expect(stdout.replace(DATE, '')).toContain(LINES.split('org.other')[0]);
  expect(stdout.match(/ - n$/gm)).toHaveLength(299);
});

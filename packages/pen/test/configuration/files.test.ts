import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { createFolder, linkPackages, writeFiles } from 'penweave-testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseJson } from '../../src/configuration/json-document.ts';
import { configure, DefaultTemplate, LoggerManager } from '../../src/index.ts';
import { application, capture, linesOf } from '../capture.ts';

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });
const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const atLevel = (level, watch = 10) => ({ templates: [{ level }], watch });
afterEach(() => vi.unstubAllEnvs());

function open(content, files = {}) {
  const captured = capture();
  const dir = createFolder({ 'log.json': content, ...files });
  const write = (next) => {
    writeFiles(dir, { next });
    fs.renameSync(join(dir, 'next'), join(dir, 'log.json'));
  };
  return { ...captured, file: join(dir, 'log.json'), write };
}

describe('reading', () => {
  const text = '\uFEFF// é\r\n{ /* } */ "redact": { "keys": ["clé",], "censor": "//" }, }';

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(text, 'utf16le').swap16()],
  ])('takes %s with a byte-order mark, comments and trailing commas', (_name, bytes) => {
    const { file, log, last } = open(bytes);
    configure(pathToFileURL(file));
    log.info({ clé: 1 }, 'a');
    expect(last().parameters).toEqual({ clé: '//' });
  });

  it('reads what JSON.parse reads', () => {
    const property = fc.property(fc.dictionary(fc.string(), fc.jsonValue()), (value) => {
      const json = JSON.stringify(value, null, 1);
      expect(parseJson('a', json).value).toEqual(JSON.parse(json));
    });
    fc.assert(property, { seed: 1 });
  });

  it('fills in variables and files', () => {
    vi.stubEnv('WHO', 'ann');
    vi.stubEnv('MOST', '1');
    const censor = '${WHO} ${NOBODY:-a:b} $${WHO} ${file:keys/token}.';
    const content = { redact: { keys: ['pin'], censor }, limits: { depth: '${json:MOST}' } };
    const { file, log, last } = open(content, { 'keys/token': '${WHO}\n' });
    configure(file);
    log.info({ pin: 1 }, '%j', [[[1]]]);
    expect(last().parameters.pin).toBe('ann a:b ${WHO} ${WHO}.');
    expect(last().message).toContain('cut');
  });

  it.each([
    ['', ':1:1: Expected a JSON object, which starts with {, but the file ends.'],
    ['{\n "watch": false\n "a": 1 }', ':3:2: Expected a comma or }.'],
    ["{ 'watch': 1 }", ':1:3: Expected a key in double quotes.'],
    ['{ "watch": no }', ':1:12: Expected a value, such as text'],
    ['{ "a": "C:\\logs" }', ':1:8: This string is not valid.'],
    ['{ "redact": {},\n"redact": {} }', ':2:1: The key "redact" is given twice.'],
    ['{} {}', ':1:4: Expected the end of the file.'],
    [Buffer.from('{\n"é": 1 }', 'latin1'), ':2: This is not utf-8. Save the file as UTF-8.'],
    [
      '{ "templates": [\r\n {},\r\n { "levl": 1 }] }',
      ':3:4: templates[1].levl: DefaultTemplate has',
    ],
    ['{ "watch": "${NOBODY}" }', ':1:3: watch: The environment variable NOBODY is not set.'],
    ['{ "watch": "${env:A}" }', ':1:3: watch: ${env:A} is no lookup.'],
    ['{ "watch": "${json:NOBODY:-x}" }', ':1:3: watch: ${json:NOBODY:-x} must give JSON'],
    ['{ "watch": "${file:gone}" }', ':1:3: watch: ENOENT'],
  ])('names the place of the mistake in %j', (content, message) => {
    const { file } = open(content);
    expect(() => configure(file)).toThrow(file + message);
  });
});

describe('reloading', () => {
  it('follows changes, tells once of a bad or missing file, and recovers', async () => {
    const { file, log, write, failures } = open(atLevel('warn'));
    configure(file);
    write(atLevel('error'));
    await until(() => log.level === 'ERROR');
    write(atLevel('loud'));
    await until(() => failures.length === 1);
    fs.rmSync(file);
    await until(() => failures.length === 2);
    await pause(60);
    expect(log.level).toBe('ERROR');
    expect(failures.map(({ error }) => error.message)).toEqual([
      expect.stringContaining('log.json:4:7: templates[0].level'),
      expect.stringContaining('log.json cannot be read'),
    ]);
    write(atLevel('debug'));
    await until(() => log.level === 'DEBUG');
  });

  it('keeps its place among templates, and stops when it is taken back', async () => {
    const { file, log, write } = open(atLevel('warn'));
    const undo = configure(file);
    const later = new DefaultTemplate({ level: 'fatal' }).register();
    write(atLevel('error'));
    LoggerManager.reloadConfiguration();
    expect([log.level, (later.unregister(), log.level)]).toEqual(['FATAL', 'ERROR']);
    undo();
    write(atLevel('debug'));
    await pause(60);
    expect(log.level).toBe('TRACE');
  });

  it('waits to be asked, without watch', async () => {
    const { file, log, write } = open(atLevel('warn'));
    configure(file);
    write(atLevel('error', false));
    await until(() => log.level === 'ERROR');
    write('{');
    expect(() => LoggerManager.reloadConfiguration()).toThrow('but the file ends');
    write(atLevel('debug', false));
    await pause(60);
    expect(log.level).toBe('ERROR');
    LoggerManager.reloadConfiguration();
    expect(log.level).toBe('DEBUG');
  });
});

describe('PENWEAVE_LOG_CONFIG', () => {
  const env = { PENWEAVE_LOG_CONFIG: 'log.json' };
  const screen = { type: 'console', formatter: { type: 'pattern', format: '%m%!+ !p' } };

  it("wins over the program's equal templates, and keeps its redaction", async () => {
    const app = application(
      `const log = pen.getLogger('app');
      pen.configure({ templates: [{ level: 'off' }], redact: { keys: ['a'] } });
      new pen.DefaultTemplate({ level: 'off' }).register();
      log.debug({ a: 1, b: 2 }, 'hi');`,
      {
        'log.json': {
          templates: [{ level: 'debug', appenders: [screen] }],
          redact: { keys: ['b'] },
        },
      },
    );
    const stdout = 'hi a=[Redacted] b=[Redacted]\n';
    expect(await app.run([], env)).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  it('lets a program start on a bad file, with its redaction, and takes it up once mended', async () => {
    const app = application(
      `import { writeFileSync } from 'node:fs';
      const log = pen.getLogger('app');
      log.info({ pin: 1234 }, 'first');
      writeFileSync('log.json', '${JSON.stringify({ templates: [{ level: 'debug', appenders: [screen] }] })}');
      while (log.level !== 'DEBUG') await new Promise((resolve) => setTimeout(resolve, 10));
      log.debug('second');`,
      { 'log.json': { templates: [{ level: 'loud' }], redact: { keys: ['pin'] } } },
    );
    const { stdout, stderr } = await app.run([], env);
    expect(linesOf(stdout)).toEqual([expect.stringContaining('first pin=[Redacted]'), 'second']);
    expect(linesOf(stderr)).toEqual([expect.stringMatching(/only its redaction.*log\.json:4:7/)]);
  });

  it('says that a file is missing', async () => {
    const { status, stderr } = await application(`pen.getLogger('app');`).run([], env);
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/not used.*log\.json cannot be read/),
    ]);
  });

  it('finds the appenders of installed packages, and loads only those in use', async () => {
    const ours = ['email', 'fluent', 'http', 'otel', 'syslog'];
    const names = ours.map((name) => `@penweave/appender-${name}`);
    const offer = (name) => ({
      name,
      type: 'module',
      penweave: { services: { appender: 'a.js' } },
    });
    const all = [...names, 'penweave-appender-shout', 'broken'];
    const app = application(`pen.getLogger('app').info('hi');`, {
      'package.json': {
        type: 'module',
        dependencies: Object.fromEntries(all.map((name) => [name, '*'])),
      },
      'node_modules/broken/package.json': offer('broken'),
      'node_modules/penweave-appender-shout/package.json': offer('penweave-appender-shout'),
      'node_modules/penweave-appender-shout/a.js': `import * as pen from '@penweave/pen';
        pen.getLogger('shout');
        export default class extends pen.AbstractFormattedAppender {
          handleOutput(record) { process.stdout.write(this.formatter.format(record).toUpperCase()); }
        }`,
      'log.json': {
        appenders: {
          a: { type: 'email', smtpServer: '127.0.0.1', from: 'a@example.com', to: 'b@example.com' },
          b: { type: 'fluent', timestamp: { timeZone: 'UTC' } },
          c: { type: '@penweave/appender-http', url: 'http://127.0.0.1/', formatter: 'json' },
          d: { type: 'otel' },
          e: { type: 'syslog', filters: [{ type: 'level', level: 'warn' }] },
        },
        templates: [{ appenders: [{ ...screen, type: 'shout' }] }],
      },
    });
    linkPackages(app.cwd, names);
    expect(await app.run([], env)).toMatchObject({ stdout: 'HI\n', stderr: '' });
  });
});

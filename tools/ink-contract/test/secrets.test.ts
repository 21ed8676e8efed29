import { Console } from 'node:console';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { inspect } from 'node:util';
import { LoggerProvider } from '@opentelemetry/sdk-logs';
import { EmailAppender } from '@penweave/appender-email';
import { FluentBitAppender } from '@penweave/appender-fluent';
import { HttpAppender } from '@penweave/appender-http';
import { OpenTelemetryAppender } from '@penweave/appender-otel';
import { SyslogAppender } from '@penweave/appender-syslog';
import consoleBridge from '@penweave/bridge-console';
import { createDebugBridge } from '@penweave/bridge-debug';
import * as pen from '@penweave/pen';
import debug from 'debug';
import { simpleParser } from 'mailparser';
import { createFolder } from 'penweave-testing';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { INKS, createApplication, runApplication } from './application.ts';
import { plant, SECRET } from './planted/plant.js';

const host = '127.0.0.1';
const secretsIn = (output) => [...new Set(output.match(SECRET))];

async function plantUnder(ink, setUp, seed) {
  const program = `
    import { plant } from ${JSON.stringify(new URL('planted/plant.js', import.meta.url))};
    ${setUp}
    const { names } = await plant({ seed: ${seed}, nestings: 300 });
    log.info('holders %s.', names.join());`;
  const cwd = createApplication(ink, program, ['bridge-console', 'bridge-debug']);
  const { output, status } = await runApplication(cwd);
  expect(status, output.slice(-2000)).toBe(0);
  return { output, names: /holders (\S+)\./.exec(output)[1].split(',') };
}

test('without redaction, the search finds the secret of every holder', async () => {
  const { output, names } = await plantUnder('indigenous', '', 1);
  expect(secretsIn(output).toSorted()).toEqual(names.map((name) => `hunter2-${name}`).toSorted());
});

const RULES = [
  `{ keys: ['token'] }`,
  `{ keys: [/^tok/i] }`,
  `{ keyPatterns: ['token$'], remove: true }`,
  `{ keys: ['token'], censor: (value) => typeof value }`,
  `{ keys: [(key) => key.toLowerCase() === 'token'], censor: '' }`,
];

test.each(INKS.map((ink, at) => [ink, RULES[at], at + 1]))(
  'the ink %s shows no secret under %s',
  async (ink, rule, seed) => {
    const { output } = await plantUnder(ink, `pen.redact(${rule});`, seed);
    expect(secretsIn(output)).toEqual([]);
    expect(output).not.toMatch(/\[threw|\[penweave\]/);
  },
);

async function listening(server) {
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close());
  return (server.server ?? server).address().port;
}

/** One of each appender, with each formatter among them, and what each has put out. */
async function everyAppender() {
  const outputs = {};
  const into = (name) => {
    outputs[name] = '';
    return (chunk) => void (outputs[name] += chunk);
  };
  const tcp = (take) => listening(createServer((socket) => socket.on('data', take)));
  const stream = (take, options) =>
    new Writable({ ...options, write: (chunk, _, done) => done(take(chunk)) });
  const dump = (take) => (value) => take(inspect(value, { depth: null, showHidden: true }));
  const formatters = {
    pattern: new pen.PatternFormatter(),
    pretty: new pen.PrettyFormatter(),
    xml: new pen.XMLFormatter(),
    ecs: new pen.JsonFormatter({ preset: 'ecs' }),
    google: new pen.JsonFormatter({ preset: 'google-cloud' }),
  };
  const [posted, mailed, emitted] = [into('http'), into('email'), dump(into('otel'))];
  const httpPort = await listening(
    createHttpServer((req, res) => text(req).then((body) => res.end(posted(body)))),
  );
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onData: (data, _, done) =>
      simpleParser(data).then((mail) => done(mailed(mail.subject + mail.text))),
  });
  const idle = async () => {};
  const onEmit = ({ body, attributes }) => emitted({ body, attributes });
  const processors = [{ onEmit, forceFlush: idle, shutdown: idle }];
  const timeout = '60s';
  let count = 0;
  const appenders = [
    ...Object.entries(formatters).map(
      ([name, formatter]) => new pen.StreamAppender({ stream: stream(into(name)), formatter }),
    ),
    new pen.StreamAppender({ stream: stream(dump(into('records')), { objectMode: true }) }),
    new pen.AsynchronousAppender({
      bufferSize: 10_000,
      internalAppender: { publish: dump(into('queued')) },
    }),
    new HttpAppender({ url: `http://${host}:${httpPort}`, timeout }),
    new SyslogAppender({ host, port: await tcp(into('syslog')), protocol: 'tcp', timeout }),
    new FluentBitAppender({ host, port: await tcp(into('fluent')), ack: false, timeout }),
    new OpenTelemetryAppender({ loggerProvider: new LoggerProvider({ processors }) }),
    // A mail for each record would take minutes.
    new EmailAppender({
      smtpServer: host,
      smtpPort: await listening(smtp),
      from: 'shop@example.com',
      to: 'ops@example.com',
      filters: [() => count++ % 199 === 0],
      timeout,
    }),
  ];
  return { appenders, outputs };
}

test('no formatter or appender shows a secret', { timeout: 120_000 }, async () => {
  const { appenders, outputs } = await everyAppender();
  const memory = new pen.MemoryAppender();
  const logPath = join(createFolder(), 'app.log');
  const file = new pen.FileAppender({ logPath, formatter: new pen.JsonFormatter() });
  const failures = [];
  pen.LoggerManager.setErrorHandler((_record, error) => failures.push(error));
  new pen.DefaultTemplate({ appenders: [file, memory, ...appenders] }).register();
  pen.redact({ keys: ['token'] });
  // The runner's console is not Node's, whose `table` logs what it draws.
  vi.stubGlobal('console', new Console(process.stdout));
  const removers = [consoleBridge, createDebugBridge({ debug })].map(pen.useBridge);
  const { calls } = await plant({ seed: 6, nestings: 300 }).finally(() => {
    removers.forEach((remove) => remove());
    vi.unstubAllGlobals();
  });
  pen.getLogger('shop').info('the end');
  await pen.shutdown();
  await vi.waitUntil(
    () => [outputs.syslog, outputs.fluent].every((all) => all.includes('the end')),
    60_000,
  );

  expect(failures).toEqual([]);
  expect(memory.records).toHaveLength(calls + 1);
  for (const [name, output] of Object.entries({
    ...outputs,
    file: readFileSync(logPath, 'utf8'),
  })) {
    expect.soft(secretsIn(output), name).toEqual([]);
    expect.soft(output.includes('[Redacted]'), name).toBe(true);
  }
});

import { once } from 'node:events';
import { LoggerManager, PatternFormatter, flush, getLogger } from '@penweave/pen';
import { simpleParser } from 'mailparser';
import { createFolder, linkPackages, runNode } from 'penweave-testing';
import { generate } from 'selfsigned';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EmailAppender } from '../src/index.ts';
import { transportOptions } from '../src/options.ts';

const host = '127.0.0.1';
const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: host }] }];
const { cert, private: key } = await generate(undefined, {
  keyType: 'ec',
  algorithm: 'sha256',
  extensions,
});
const authentication = { user: 'ann', password: 'pw' };
const basics = {
  smtpServer: host,
  from: 'Shop <shop@example.com>',
  to: 'ops@example.com',
  timeout: '60s',
};

async function startServer(options = {}) {
  const mails = [];
  const server = new SMTPServer({
    cert,
    key,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === 'pw' ? done(null, { user: username }) : done(new Error('wrong password')),
    onRcptTo: ({ address }, _, done) =>
      done(address.startsWith('gone') ? new Error('unknown') : null),
    async onData(stream, { user, secure, envelope }, done) {
      const to = envelope.rcptTo.map(({ address }) => address);
      mails.push({ ...(await simpleParser(stream)), user, secure, to });
      done();
    },
    ...options,
  }).on('error', () => {});
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => void server.close());
  return { smtpPort: server.server.address().port, mails };
}

async function setUp(options, serverOptions) {
  const { smtpPort, mails } = await startServer(serverOptions);
  const lost = [];
  const errorHandler = (record, error) => lost.push(`${record.message}: ${error.message}`);
  const all = { ...basics, smtpPort, authentication, tls: { ca: cert }, errorHandler, ...options };
  const appender = new EmailAppender(all);
  const log = getLogger('shop');
  log.setAppenders([appender]);
  onTestFinished(() => LoggerManager.reset());
  return { log, appender, mails, lost };
}

test.each([true, false])('mails a record with auth over TLS (secure: %s)', async (secure) => {
  const formatter = new PatternFormatter({ format: '%l %m%s' });
  const to = ['ops@example.com', 'dev@example.com'];
  const { log, mails, lost } = await setUp({ secure, formatter, to }, { secure });
  log.error(new RangeError('too far'), 'Bestellung %d für 日本', 7);
  await flush();
  expect(lost).toEqual([]);
  expect(mails).toMatchObject([
    { user: 'ann', secure: true, to, subject: '[ERROR] shop: Bestellung 7 für 日本' },
  ]);
  expect(mails[0].text).toMatch(/^ERROR Bestellung 7 für 日本\n\s*RangeError: too far\n\s+at /);
});

test('a record cannot add headers, recipients or SMTP commands', async () => {
  const formatter = { format: ({ message }) => message };
  const { log, mails } = await setUp({ formatter, subject: ({ message }) => message });
  log.error(`a\r\nBcc: x@example.com\r\n\r\n.\r\nRCPT TO:<x@example.com>\r\n${'b'.repeat(500)}`);
  await flush();
  expect(mails).toMatchObject([{ to: ['ops@example.com'] }]);
  expect(mails[0].headers.has('bcc')).toBe(false);
  expect(mails[0].subject).toMatch(/^a Bcc: x@example.com \. RCPT.{100,200}…$/);
  expect(mails[0].text).toContain('\n.\nRCPT TO:');
});

test('the cap holds in any window, and the next mail counts what it kept back', async () => {
  const { log, mails, lost, appender } = await setUp({
    subject: 'Alert',
    rateCap: { count: 2, per: '1h' },
  });
  for (const text of 'abc') log.error(text);
  await flush();
  log.error('d');
  expect(lost).toEqual([expect.stringMatching(/^c: .* cap of 2/), expect.stringMatching(/^d: /)]);

  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 3_600_000);
  log.error('e');
  clock.mockRestore();
  await flush();
  expect(mails.map(({ text }) => / - (.)/.exec(text)[1])).toEqual(['a', 'b', 'e']);
  expect(mails[2].text).toContain('Earlier records that were not mailed: 2.');
  expect([mails[2].subject, appender.dropped]).toEqual(['Alert', 2]);
});

test.each([
  ['a wrong password', { authentication: { user: 'ann', password: 'x' } }, {}, 'wrong password'],
  ['an unknown certificate', { tls: undefined }, {}, /self.signed/],
  ['no STARTTLS', { requireTls: true }, { disabledCommands: ['STARTTLS'] }, 'STARTTLS'],
  ['one refused recipient', { to: ['ops@example.com', 'gone@example.com'] }, {}, 'refused gone@'],
])('%s goes to the error handler', async (_, options, serverOptions, message) => {
  const { log, lost } = await setUp(options, serverOptions);
  log.error('a');
  await flush();
  expect(lost).toEqual([expect.stringMatching(message)]);
});

test('an error handler that logs to the same appender is not called about that', async () => {
  const errorHandler = vi.fn(() => log.error('lost one'));
  const { log, appender } = await setUp({ to: 'gone@example.com', errorHandler });
  log.error('a');
  await flush();
  expect([errorHandler.mock.calls.length, appender.dropped]).toEqual([1, 2]);
});

test('a password leaves this machine only over TLS', () => {
  const requires = (options) => transportOptions({ ...basics, ...options }).requireTLS;
  expect(requires({ authentication, smtpServer: 'mail.example.com' })).toBe(true);
  expect(requires({ authentication })).toBe(false);
});

test.each([
  [{ smtpServer: undefined }, 'smtpServer must be a string'],
  [{ to: 'a@example.com\r\nBcc: b@example.com' }, 'to must be an address on one line'],
  [{ to: [] }, 'at least one address'],
  [{ rateCap: { max: 1 } }, 'rateCap has no option "max"'],
  [{ smtpPort: 70_000 }, 'smtpPort must be a whole number from 1 to 65535'],
  [{ secure: 'false' }, 'secure must be true or false'],
  [{ requireTls: '' }, 'requireTls must be true or false'],
])('refuses %j', (options, message) => {
  expect(() => new EmailAppender({ ...basics, ...options })).toThrow(message);
});

test.each([
  ['a normal end waits for the mail', '', 1, ''],
  ['a bare exit hands it to the error handler', 'process.exit();', 0, 'lost last\n'],
  [
    'so does a record from an exit listener',
    `process.on('exit', () => log.error('late'));`,
    1,
    'lost late\n',
  ],
])('%s', async (_, ending, count, stdout) => {
  const { smtpPort, mails } = await startServer({ authOptional: true, hideSTARTTLS: true });
  const cwd = createFolder({
    'main.mjs': `
      import { getLogger } from '@penweave/pen';
      import { EmailAppender } from '@penweave/appender-email';
      const errorHandler = (record) => console.log('lost', record.message);
      const log = getLogger('shop');
      log.addAppender(new EmailAppender({ ...${JSON.stringify({ ...basics, smtpPort })}, errorHandler }));
      log.error('last');
      ${ending}`,
  });
  linkPackages(cwd, ['@penweave/pen', '@penweave/appender-email']);
  expect(await runNode(['main.mjs'], { cwd })).toMatchObject({ status: 0, stdout, stderr: '' });
  expect(mails).toHaveLength(count);
});

test('a mail that is too large for the server costs only itself', async () => {
  const taken = [];
  const onData = async (stream, _, done) => {
    const { subject } = await simpleParser(stream);
    if (stream.sizeExceeded) return done(Object.assign(new Error('big'), { responseCode: 552 }));
    done(null, String(taken.push(subject)));
  };
  const { log, appender } = await setUp({ subject: ({ level }) => level }, { size: 9000, onData });
  log.warn('x'.repeat(20_000));
  log.info('small');
  await flush();
  expect([taken, appender.dropped]).toEqual([['INFO'], 1]);
});

import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import schema from '../../logging.schema.json' with { type: 'json' };
import { KINDS } from '../../src/configuration/kinds.ts';
import { configure } from '../../src/index.ts';
import example from '../fixtures/two-templates.json' with { type: 'json' };

const isValid = new Ajv({ strict: false }).compile(schema);
const { definitions } = schema;
const keysOf = ({ properties }) => Object.keys(properties).toSorted();

/** The options that pen lists when it refuses one that it does not know. */
function optionsOf(attempt) {
  try {
    attempt({ unknown: 1 });
  } catch (error) {
    return /Its options are (.*)\.$/.exec(error.message)[1].split(', ').toSorted();
  }
}

it.each([
  ['appenders', definitions.appender],
  ['formatters', definitions.formatter],
  ['filters', definitions.filter],
  ['rollover', definitions.rollover.properties.rules.items],
  ['cleanup', definitions.cleanup.properties.rules.items],
])('has each type of %s with just the options of its class', (kind, { allOf }) => {
  const described = allOf.map((one) => [one.if.properties.type.const, keysOf(one.then)]);
  const real = Object.entries(KINDS[kind].types).map(([type, Class]) => [
    type,
    [...optionsOf((options) => new Class(options)), 'type'].toSorted(),
  ]);
  expect(described).toEqual(real);
});

it('has the other options that pen takes, but for those that need code', () => {
  const of = (wrap) => optionsOf((options) => configure(wrap(options)));
  expect(keysOf(schema)).toEqual(of((options) => options));
  expect(keysOf(definitions.redaction)).toEqual(of((redact) => ({ redact })));
  expect(keysOf(schema.properties.limits)).toEqual(of((limits) => ({ limits })));
  const template = of((options) => ({ templates: [options] }));
  expect([...keysOf(definitions.template), 'enhancers'].toSorted()).toEqual(
    [...template, 'pattern', 'loggerName', 'expression'].toSorted(),
  );
});

const withAppender = (a) => ({ appenders: { a }, templates: [] });

it.each([
  example,
  withAppender({ type: 'http', url: 'http://127.0.0.1/', level: '${LEVEL:-info}' }),
  withAppender({ type: 'console', sync: '${json:SYNC}', formatter: 'json' }),
  { redact: [{ keys: ['a'] }], watch: '5s' },
])('accepts a sound file %#', (configuration) => {
  expect([isValid(configuration), isValid.errors]).toEqual([true, null]);
});

it.each([
  { appender: {} },
  { templates: [{ level: 'loud' }] },
  { templates: [{ pattern: 'a', expression: 'b' }] },
  { redact: { key: 'a' } },
  withAppender({ type: 'file' }),
  withAppender({ type: 'file', logPath: 'a', mode: 640 }),
  withAppender({ type: 'console', formatter: { type: 'json', format: '%m' } }),
  withAppender({ type: 'console', filters: [{ type: 'sampling', rate: 10 }] }),
])('refuses %j, as pen does', (configuration) => {
  expect(isValid(configuration)).toBe(false);
  expect(() => configure(configuration)).toThrow(/^configure: /);
});

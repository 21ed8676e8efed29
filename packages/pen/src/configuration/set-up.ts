import type { Appender } from '../appenders/appender.ts';
import { guarded } from '../appenders/guarded.ts';
import { registerAt } from '../loggers/directory.ts';
import { callable, checkKeys } from '../options/check.ts';
import { toDelay } from '../options/quantities.ts';
import type { Duration } from '../options/quantities.ts';
import { failures } from '../records/failures.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import {
  ClassNameTemplate,
  DefaultTemplate,
  PersonalizedTemplate,
  RegexTemplate,
} from '../templates/kinds.ts';
import type { Template } from '../templates/template.ts';
import { policy, redact, setLimits } from '../values/policy.ts';
import type { Limits } from '../values/policy.ts';
import type { RedactOptions } from '../values/redaction-rule.ts';
import { Assembler } from './assembler.ts';
import type { Configuration } from './configuration.ts';
import { at, eachAt, Fault, tableAt } from './fault.ts';
import type { Path, Table } from './fault.ts';

/** A configuration's objects, made and checked. Putting them in force cannot fail. */
export interface SetUp {
  templates: Template[];
  /** Those that the configuration made, and so has to close. */
  appenders: Appender[];
  redactions: RedactOptions[];
  limits: Partial<Limits>;
  errorHandler: ErrorHandlerLike | undefined;
  /** How often its file is looked at, if at all. */
  watchMillis: number | undefined;
}

export const DEFAULT_WATCH_MILLIS = 1000;
const LEAST_WATCH_MILLIS = 10;

const KEYS = '$schema templates appenders formatters filters redact limits errorHandler watch';

/** Changes nothing that is in force. @throws Fault */
export function assemble(given: unknown): SetUp {
  const configuration = tableAt([], given);
  at([], given, () => checkKeys('A configuration', configuration, KEYS.split(' ')));
  const assembler = new Assembler(configuration);
  try {
    assembler.makeAllNamed();
    const errorHandler = errorHandlerOf(assembler, configuration.errorHandler);
    const templates = eachAt(['templates'], configuration.templates ?? [], (path, definition) =>
      templateOf(path, assembler.options(path, tableAt(path, definition))),
    );
    if (!configuration.templates && !errorHandler && configuration.appenders) {
      const example = `"templates": [{ "appenders": ["its name"] }]`;
      throw new Fault(['appenders'], `An appender gets records from a template. Add ${example}.`);
    }
    return {
      templates,
      appenders: assembler.appenders,
      redactions: redactionsOf(configuration.redact),
      limits: limitsOf(configuration.limits ?? {}),
      errorHandler,
      watchMillis: watchMillisOf((configuration as Configuration).watch ?? true),
    };
  } catch (error) {
    void retire(assembler.appenders);
    throw error;
  }
}

function templateOf(path: Path, options: Table): Template {
  const kinds = {
    pattern: ClassNameTemplate,
    loggerName: PersonalizedTemplate,
    expression: RegexTemplate,
  };
  const [way, other] = (Object.keys(kinds) as (keyof typeof kinds)[]).filter(
    (key) => key in options,
  );
  if (other) throw new Fault([...path, other], `A template has ${way} or ${other}, not both.`);
  return at(path, options, () => new (way ? kinds[way] : DefaultTemplate)(options as never));
}

function errorHandlerOf(assembler: Assembler, given: unknown): ErrorHandlerLike | undefined {
  if (given === undefined) return undefined;
  const handler = assembler.option(['errorHandler'], given) as ErrorHandlerLike;
  return at(['errorHandler'], {}, () => callable('It', handler, 'process'));
}

// These two check by trying, and take the change back before anything can be logged.

function redactionsOf(given: unknown): RedactOptions[] {
  const check = (path: Path, rule: unknown): RedactOptions => {
    at(path, rule, () => redact(rule as RedactOptions)());
    return rule as RedactOptions;
  };
  if (given === undefined) return [];
  return Array.isArray(given) ? eachAt(['redact'], given, check) : [check(['redact'], given)];
}

function limitsOf(given: unknown): Partial<Limits> {
  const { limits } = policy.current;
  at(['limits'], given, () => setLimits(given as Limits));
  setLimits(limits);
  return given as Limits;
}

function watchMillisOf(watch: boolean | Duration): number | undefined {
  if (typeof watch === 'boolean') return watch ? DEFAULT_WATCH_MILLIS : undefined;
  const millis = at(['watch'], {}, () => toDelay(watch, 'Unless true or false, it'));
  return Math.max(millis, LEAST_WATCH_MILLIS);
}

/** Puts a set-up in force, with its templates at a place in the order. Gives the way back. */
export function activate(setUp: SetUp, place: number): () => void {
  const { templates, errorHandler } = setUp;
  const { limits } = policy.current;
  const { fallback } = failures;
  const redactions = setUp.redactions.map((rule) => redact(rule));
  setLimits(setUp.limits);
  failures.fallback = errorHandler ?? fallback;
  templates.forEach((template, index) =>
    registerAt(place + index / templates.length, () => template.register()),
  );
  return () => {
    for (const template of templates) template.unregister();
    for (const withdraw of redactions) withdraw();
    // What the program has set since then stays.
    for (const key of Object.keys(setUp.limits) as (keyof Limits)[]) {
      if (policy.current.limits[key] === setUp.limits[key]) setLimits({ [key]: limits[key] });
    }
    if (errorHandler && failures.fallback === errorHandler) failures.fallback = fallback;
  };
}

/** Lets appenders finish with the records that they hold, and closes them. Never rejects. */
export async function retire(appenders: readonly Appender[]): Promise<void> {
  const outermostFirst = appenders.map(guarded).toReversed();
  // Console and file output is written within these calls, and so ahead of any later record.
  for (const appender of outermostFirst) void appender.flush();
  for (const appender of outermostFirst) await appender.close();
}

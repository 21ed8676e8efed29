import { findProviders, resolveProvider } from '@penweave/registry';
import { AsynchronousAppender } from '../appenders/asynchronous-appender.ts';
import { ConsoleAppender } from '../appenders/console-appender.ts';
import { FileCountCleanupRule, LastModifiedCleanupRule } from '../appenders/file/cleanup.ts';
import { FileAppender } from '../appenders/file/file-appender.ts';
import { FileSizeRolloverRule, TimestampRolloverRule } from '../appenders/file/rollover-rules.ts';
import { LevelFilter } from '../filters/level-filter.ts';
import { DotNotatedLoggerNameFilter } from '../filters/logger-name-filter.ts';
import { JsonFormatter } from '../formatters/json-formatter.ts';
import { PatternFormatter } from '../formatters/pattern-formatter.ts';
import { PrettyFormatter } from '../formatters/pretty-formatter.ts';
import { XMLFormatter } from '../formatters/xml-formatter.ts';
import { invalid } from '../options/check.ts';
import { InkAppender } from '../services/ink-appender.ts';
import { RateLimitFilter } from '../throttling/rate-limit-filter.ts';
import { SamplingFilter } from '../throttling/sampling-filter.ts';

export type Class = new (options: never) => object;

interface Kind {
  /** The method by which a ready object of this kind is known. */
  method: string;
  types: Readonly<Record<string, Class>>;
}

/** What a configuration can define, and the class of each `type`. */
export const KINDS = {
  appenders: {
    method: 'publish',
    types: {
      console: ConsoleAppender,
      file: FileAppender,
      asynchronous: AsynchronousAppender,
      ink: InkAppender,
    },
  },
  formatters: {
    method: 'format',
    types: {
      pattern: PatternFormatter,
      json: JsonFormatter,
      pretty: PrettyFormatter,
      xml: XMLFormatter,
    },
  },
  filters: {
    method: 'willLog',
    types: {
      level: LevelFilter,
      'logger-name': DotNotatedLoggerNameFilter,
      'rate-limit': RateLimitFilter,
      sampling: SamplingFilter,
    },
  },
  rollover: {
    method: 'willRollover',
    types: { size: FileSizeRolloverRule, time: TimestampRolloverRule },
  },
  cleanup: {
    method: 'willCleanup',
    types: { count: FileCountCleanupRule, age: LastModifiedCleanupRule },
  },
} as Readonly<Record<KindName, Kind>>;

export type KindName = 'appenders' | 'formatters' | 'filters' | 'rollover' | 'cleanup';

export function classOf(kind: KindName, type: unknown): Class {
  const { types } = KINDS[kind];
  if (typeof type === 'string' && Object.hasOwn(types, type)) return types[type]!;
  const installed = kind === 'appenders' ? findProviders('appender') : [];
  if (installed.some(({ name, packageName }) => name === type || (type && packageName === type))) {
    const provider = resolveProvider<Class>('appender', { name: type as string, setting: 'type' })!;
    const found = provider.load();
    if (typeof found === 'function') return found;
    throw invalid(`The provider of "${provider.name}"`, 'a class', found);
  }
  const names = [...Object.keys(types), ...installed.map(({ name }) => name)];
  const error = invalid('type', `one of ${names.join(', ')}`, type);
  if (kind === 'appenders' && type)
    error.message += " For another, add its package to the application's dependencies.";
  throw error;
}

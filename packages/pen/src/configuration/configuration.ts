import type { Appender } from '../appenders/appender.ts';
import type { Duration } from '../options/quantities.ts';
import type { ErrorHandlerLike } from '../records/failures.ts';
import type { FilterLike, Formatter } from '../records/record.ts';
import type { TemplateOptions } from '../templates/template.ts';
import type { Limits } from '../values/policy.ts';
import type { RedactOptions } from '../values/redaction-rule.ts';

/** An appender, a formatter or a filter, as data: its `type`, and the options of its class. */
export interface Definition {
  /** Such as `file`, `json` or `rate-limit`. An appender's may also name an installed package. */
  type: string;
  [option: string]: unknown;
}

/** A template, as data. With none of the three ways to match, it is a `DefaultTemplate`. */
export interface TemplateDefinition extends Omit<TemplateOptions, 'appenders' | 'filters'> {
  /** Makes it a `ClassNameTemplate`. */
  pattern?: string;
  /** Makes it a `PersonalizedTemplate`. */
  loggerName?: string;
  /** Makes it a `RegexTemplate`. */
  expression?: string | RegExp;
  /** Each is a name, a definition or an appender. With none, records go to the ink. */
  appenders?: readonly (string | Definition | Appender)[];
  /** Each is a name, a definition or a filter. */
  filters?: readonly (string | Definition | FilterLike)[];
}

/** A whole set-up of logging, as `configure` takes it and a configuration file holds it. */
export interface Configuration {
  /** For editors. Pen ignores it. */
  $schema?: string;
  /** Among equally strong ones, the later wins. */
  templates?: readonly TemplateDefinition[];
  /** By the names that templates and other appenders use. */
  appenders?: Readonly<Record<string, Definition | Appender>>;
  /** By the names that appenders use. */
  formatters?: Readonly<Record<string, Definition | Formatter>>;
  /** By the names that templates and appenders use. */
  filters?: Readonly<Record<string, Definition | FilterLike>>;
  /** What `redact` takes, or several such rules. */
  redact?: RedactOptions | readonly RedactOptions[];
  /** What `LoggerManager.setLimits` takes. */
  limits?: Partial<Limits>;
  /** The process-wide handler. An object with `backupAppender` makes a `DefaultErrorHandler`. */
  errorHandler?: { backupAppender?: string | Definition | Appender } | ErrorHandlerLike;
  /** In a file: how often it is looked at for changes, or `false`. The default is each second. */
  watch?: boolean | Duration;
}

import { PatternFormatter } from '../formatters/pattern-formatter.ts';
import { withMethod } from '../options/check.ts';
import type { Formatter } from '../records/record.ts';
import { AbstractAppender } from './abstract-appender.ts';
import type { AppenderOptions } from './abstract-appender.ts';

/** The options of an appender that outputs text. */
export interface FormattedAppenderOptions extends AppenderOptions {
  /** The default is a `PatternFormatter` with its default format. */
  formatter?: Formatter;
}

/** The base of appenders that output text: `handleOutput` uses `this.formatter.format(record)`. */
export abstract class AbstractFormattedAppender extends AbstractAppender {
  #formatter!: Formatter;

  constructor(options: FormattedAppenderOptions = {}) {
    super(options);
    this.setFormatter(options.formatter ?? new PatternFormatter());
  }

  /** What turns its records into text. */
  get formatter(): Formatter {
    return this.#formatter;
  }

  /** Sets the formatter for the records from here on. */
  setFormatter(formatter: Formatter): void {
    this.#formatter = withMethod(`${this.name}: formatter`, formatter, 'format');
  }
}

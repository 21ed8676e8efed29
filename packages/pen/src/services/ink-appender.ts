import { AbstractAppender } from '../appenders/abstract-appender.ts';
import type { AppenderOptions } from '../appenders/abstract-appender.ts';
import { APPENDER_KEYS } from '../options/appender-keys.ts';
import { checkKeys } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';
import { inkEndpoint, openedEndpoint } from './ink.ts';

/**
 * The ink's endpoint, as an appender: for a template that writes both there and elsewhere.
 *
 * @example
 * new DefaultTemplate({ appenders: [new InkAppender(), file] }).register();
 */
export class InkAppender extends AbstractAppender {
  constructor(options: AppenderOptions = {}) {
    super(checkKeys('InkAppender', options, APPENDER_KEYS));
  }

  protected handleOutput(record: LogRecord): unknown {
    return inkEndpoint().publish(record);
  }

  protected override handleFlush(): unknown {
    return openedEndpoint()?.flush();
  }

  protected override handleExit(): void {
    openedEndpoint()?.flushSync();
  }
}

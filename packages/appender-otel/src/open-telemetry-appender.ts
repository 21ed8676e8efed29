import * as api from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import type { LogRecord as OtelRecord } from '@opentelemetry/api-logs';
import { AbstractAppender } from '@penweave/pen';
import type { AppenderOptions, LogRecord, Size } from '@penweave/pen';
import { APPENDER_KEYS, checkKeys, toBytes, withMethod } from '@penweave/pen/internal';
import { toOtelRecord } from './log-record.ts';
import { sizeOf } from './size.ts';

/** The part of the SDK's `LoggerProvider` that all of its versions have. */
interface Provider {
  /** Gives the SDK's logger for an instrumentation scope. */
  getLogger(name: string): { emit(record: never): void };
  /** Exports the records that the SDK holds back. */
  forceFlush?(): Promise<void>;
}

/** Options of `OpenTelemetryAppender`. */
export interface OpenTelemetryAppenderOptions extends AppenderOptions {
  /** The default is the one that the SDK has registered globally. */
  loggerProvider?: Provider;
  /**
   * A larger record goes to the error handler, as a collector would refuse its whole batch. The
   * default is 3 MB, which leaves the others room in the 4 MB of a gRPC message.
   */
  maxRecordSize?: Size;
}

const OWNER = 'OpenTelemetryAppender';

/**
 * Emits records through the OpenTelemetry SDK, with the trace and span that are active. The
 * logger's name is the instrumentation scope.
 *
 * @example
 * new DefaultTemplate({ appenders: [new OpenTelemetryAppender({ loggerProvider })] }).register();
 */
export class OpenTelemetryAppender extends AbstractAppender {
  readonly #given: Provider | undefined;
  readonly #mostBytes: number;

  constructor(options: OpenTelemetryAppenderOptions = {}) {
    super(checkKeys(OWNER, options, ['loggerProvider', 'maxRecordSize', ...APPENDER_KEYS]));
    const { loggerProvider, maxRecordSize = '3MB' } = options;
    this.#mostBytes = toBytes(maxRecordSize, `${OWNER}: maxRecordSize`);
    this.#given =
      loggerProvider && withMethod(`${OWNER}: loggerProvider`, loggerProvider, 'getLogger');
  }

  protected handleOutput(record: LogRecord): void {
    const provider = this.#given ?? globalProvider();
    if (!provider) {
      throw new Error(
        'No LoggerProvider is registered. Start the OpenTelemetry SDK, with a log record ' +
          'processor, before the first record, or set the option loggerProvider.',
      );
    }
    const logger: { emit(record: OtelRecord): void } = provider.getLogger(record.loggerName);
    const converted = toOtelRecord(record);
    const size = sizeOf(converted.body) + sizeOf(converted.attributes);
    if (size > this.#mostBytes) {
      throw new Error(
        `A record of ${size} bytes is too large to send. Raise maxRecordSize if the collector ` +
          "takes more, or lower pen's limits with LoggerManager.setLimits.",
      );
    }
    logger.emit(converted);
  }

  /** Closing only flushes too: the provider belongs to the application. */
  protected override handleFlush(): unknown {
    return (this.#given ?? globalProvider())?.forceFlush?.();
  }
}

/** SDK 3 registers with `@opentelemetry/api`, and earlier ones with `@opentelemetry/api-logs`. */
function globalProvider(): Provider | undefined {
  const registries = [Reflect.get(api, 'logs') as typeof logs | undefined, logs];
  // The stand-ins of both APIs, which drop every record, have nothing to flush.
  return registries
    .map((registry): Provider | undefined => registry?.getLoggerProvider())
    .find((provider) => provider?.forceFlush);
}

export { Level } from './level.ts';
export type { LevelName } from './level.ts';
export type { Configuration } from './configuration/configuration.ts';
export { configure } from './configuration/configure.ts';
export { getLogger, LoggerManager } from './configuration/logger-manager.ts';
export type { LoggerSource } from './configuration/logger-manager.ts';
export type { LoggerEntry } from './loggers/directory.ts';
export type { Logger, LogMethod } from './loggers/logger.ts';
export { Parameters } from './records/parameters.ts';
export type { ParameterAdapter } from './records/parameters.ts';
export type {
  EditableRecord,
  Enhancer,
  Filter,
  Formatter,
  LoggerContext,
  LogRecord,
} from './records/record.ts';
export { flush, shutdown } from './appenders/lifecycle.ts';

export {
  ClassNameTemplate,
  DefaultTemplate,
  PersonalizedTemplate,
  RegexTemplate,
} from './templates/kinds.ts';
export { Template } from './templates/template.ts';
export type { TemplateOptions } from './templates/template.ts';
export { LevelFilter } from './filters/level-filter.ts';
export { DotNotatedLoggerNameFilter } from './filters/logger-name-filter.ts';
export type { DotNotatedLoggerNameFilterOptions } from './filters/logger-name-filter.ts';
export { RateLimitFilter } from './throttling/rate-limit-filter.ts';
export type { RateLimitFilterOptions } from './throttling/rate-limit-filter.ts';
export { SamplingFilter } from './throttling/sampling-filter.ts';
export type { SamplingFilterOptions } from './throttling/sampling-filter.ts';

export { JsonFormatter } from './formatters/json-formatter.ts';
export type { JsonKeys } from './formatters/json-presets.ts';
export type { JsonFormatterOptions } from './formatters/json-shape.ts';
export { PatternFormatter } from './formatters/pattern-formatter.ts';
export type { PatternFormatterOptions } from './formatters/pattern-formatter.ts';
export { PrettyFormatter } from './formatters/pretty-formatter.ts';
export type { PrettyFormatterOptions } from './formatters/pretty-formatter.ts';
export { RecordElement } from './formatters/record-element.ts';
export { XMLFormatter } from './formatters/xml-formatter.ts';
export type { XMLFormatterOptions } from './formatters/xml-formatter.ts';
export { DateFormatTimestamp } from './time/timestamp.ts';
export type { DateFormatTimestampOptions, Timestamp } from './time/timestamp.ts';

export { AbstractAppender } from './appenders/abstract-appender.ts';
export type { AppenderOptions } from './appenders/abstract-appender.ts';
export { AbstractFormattedAppender } from './appenders/abstract-formatted-appender.ts';
export type { FormattedAppenderOptions } from './appenders/abstract-formatted-appender.ts';
export type { Appender } from './appenders/appender.ts';
export { AsynchronousAppender } from './appenders/asynchronous-appender.ts';
export type { AsynchronousAppenderOptions } from './appenders/asynchronous-appender.ts';
export { ConsoleAppender } from './appenders/console-appender.ts';
export type { ConsoleAppenderOptions } from './appenders/console-appender.ts';
export { DefaultErrorHandler } from './appenders/default-error-handler.ts';
export type { DefaultErrorHandlerOptions } from './appenders/default-error-handler.ts';
export { InkAppender } from './services/ink-appender.ts';
export { MemoryAppender } from './appenders/memory-appender.ts';
export type { MemoryAppenderOptions } from './appenders/memory-appender.ts';
export { StreamAppender } from './appenders/stream-appender.ts';
export type { StreamAppenderOptions } from './appenders/stream-appender.ts';
export type { DeliveryOptions } from './delivery/options.ts';
export type { ErrorHandler } from './records/failures.ts';

export {
  Cleanup,
  FileCountCleanupRule,
  LastModifiedCleanupRule,
} from './appenders/file/cleanup.ts';
export type {
  Archive,
  CleanupOptions,
  CleanupRule,
  LastModifiedCleanupRuleOptions,
} from './appenders/file/cleanup.ts';
export { FileAppender } from './appenders/file/file-appender.ts';
export type { FileAppenderOptions } from './appenders/file/file-appender.ts';
export { FileSizeRolloverRule, TimestampRolloverRule } from './appenders/file/rollover-rules.ts';
export type {
  FileSizeRolloverRuleOptions,
  LogExtent,
  RolloverRule,
  TimestampQuantifier,
} from './appenders/file/rollover-rules.ts';
export { Rollover } from './appenders/file/rollover.ts';
export type { RolloverOptions } from './appenders/file/rollover.ts';

export { isWriting } from './runtime/activity.ts';
export { useBridge } from './services/bridges.ts';
export type { Bridge } from './services/bridges.ts';
export { useInk } from './services/ink.ts';
export type { Ink } from './services/ink.ts';

export { toMillis } from './options/quantities.ts';
export type { Duration, Size } from './options/quantities.ts';
export { toJsonValue } from './values/json.ts';
export type { JsonValue } from './values/json.ts';
export { addSerializers, redact } from './values/policy.ts';
export type { Limits } from './values/policy.ts';
export type { RedactOptions } from './values/redaction-rule.ts';
export { renderError, renderValue } from './values/render.ts';
export type { RenderOptions } from './values/render.ts';
export type { Serializer, SerializerOptions } from './values/serializers.ts';

export { FluentBitAppender, FluentBitAppender as default } from './fluent-bit-appender.ts';
export type { FluentBitAppenderOptions } from './options.ts';

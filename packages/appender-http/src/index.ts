export { HttpAppender, HttpAppender as default } from './http-appender.ts';
export type { HttpAppenderOptions } from './options.ts';

export { EmailAppender, EmailAppender as default } from './email-appender.ts';
export type { EmailAppenderOptions } from './options.ts';

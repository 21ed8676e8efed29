export type { SyslogAppenderOptions } from './options.ts';
export { SyslogAppender, SyslogAppender as default } from './syslog-appender.ts';

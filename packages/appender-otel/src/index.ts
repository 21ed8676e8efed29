export {
  OpenTelemetryAppender,
  OpenTelemetryAppender as default,
} from './open-telemetry-appender.ts';
export type { OpenTelemetryAppenderOptions } from './open-telemetry-appender.ts';
export { traceEnhancer } from './trace-context.ts';

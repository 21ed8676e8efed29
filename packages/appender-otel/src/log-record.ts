import { SeverityNumber } from '@opentelemetry/api-logs';
import type { LogAttributes, LogRecord as OtelRecord } from '@opentelemetry/api-logs';
import { renderError, toJsonValue } from '@penweave/pen';
import type { LogRecord } from '@penweave/pen';
import { splitContext } from './trace-context.ts';

/** A record in OpenTelemetry's data model, with the attribute names of its conventions. */
export function toOtelRecord(record: LogRecord): OtelRecord {
  const { level, millis, error, context: site } = record;
  const [context, parameters] = splitContext(toJsonValue(record.parameters) as LogAttributes);
  const conventional: LogAttributes = {
    'thread.name': record.threadName,
    'code.function.name': site && [site.className, site.methodName].filter(Boolean).join('.'),
    'code.file.path': site?.fileName,
    'code.line.number': site?.lineNumber,
    'exception.type': error && (error.name === 'Error' ? error.constructor?.name : error.name),
    'exception.message': error?.message,
    'exception.stacktrace': error && renderError(error, '\n'),
  };
  const present = Object.fromEntries(
    Object.entries(conventional).filter(([, value]) => value !== undefined),
  );
  return {
    // A bare number could be taken for a reading of `performance.now()`.
    timestamp: [Math.floor(millis / 1000), Math.floor((millis % 1000) * 1e6)],
    severityNumber: level === 'OFF' ? SeverityNumber.UNSPECIFIED : SeverityNumber[level],
    severityText: level,
    body: record.message,
    // The SDK drops what comes after its limit, so these go first; and again, to win over a field.
    attributes: { ...present, ...parameters, ...present },
    context,
  };
}

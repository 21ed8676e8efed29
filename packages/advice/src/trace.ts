import type { AroundAdvice } from '@penweave/aspect';
import { describeCall, describeResult, describeThrown } from './calls/describe.ts';
import type { ValueOptions } from './calls/describe.ts';
import { closeFrame, enterFrame, inFrame, openFrame } from './calls/nesting.ts';
import { checkOptions } from './check-options.ts';
import { LOG_RULES, observeIntoLog } from './logging/site-logs.ts';
import type { LogOptions } from './logging/site-logs.ts';
import { formatMillis, startStopwatch } from './logging/stopwatch.ts';

/** Options of `trace`. The default level is INFO. */
export interface TraceOptions extends LogOptions, ValueOptions {
  /** With false, arguments are left out. */
  args?: boolean;
  /** With false, results are left out. */
  result?: boolean;
}

const DEEPEST_INDENT = 32;

/**
 * Logs each call as it starts and as it ends: arguments, result or error, and time. Messages are
 * indented by nesting, which follows `await`; the fields `callId` and `parentCallId` tell
 * concurrent calls apart.
 *
 * @example
 * calls: around('execution(* shop..*(..))', trace({ level: 'debug' }))
 */
export function trace(options: TraceOptions = {}): AroundAdvice {
  checkOptions('trace', options, {
    ...LOG_RULES,
    args: ['boolean'],
    result: ['boolean'],
    maxLength: ['number'],
  });
  const { level = 'info', logger, args = true, result = true } = options;
  return observeIntoLog(level, logger, (joinPoint, log) => {
    const frame = openFrame();
    const indent = '  '.repeat(Math.min(frame.depth, DEEPEST_INDENT));
    const ids = { callId: frame.id, ...(frame.parent && { parentCallId: frame.parent.id }) };
    const list = args ? describeCall(joinPoint, options).args.join(', ') : '…';
    log.write(`${indent}→ ${log.name}(${list})`, ids);

    const elapsed = startStopwatch();
    const end = (mark: string, describe: () => string): void => {
      const durationMs = elapsed();
      closeFrame(frame);
      const message = `${indent}${mark} ${log.name}${describe()} (${formatMillis(durationMs)})`;
      log.write(message, { ...ids, durationMs });
    };
    return {
      within: (work) => inFrame(frame, work),
      enter: () => enterFrame(frame),
      returned: (value) =>
        end('←', () =>
          result && value !== undefined ? ` = ${describeResult(joinPoint, value, options)}` : '',
        ),
      threw: (error) => end('✗', () => ` threw ${describeThrown(error)}`),
    };
  });
}

import { passes } from '../filters/passes.ts';
import type { Level } from '../level.ts';
import type { Bindings } from '../records/bindings.ts';
import { recordOf } from '../records/draft.ts';
import { enhanced } from '../records/enhanced.ts';
import { reportFailure, warn } from '../records/failures.ts';
import { activity } from '../runtime/activity.ts';
import { inkEndpoint } from '../services/ink.ts';
import { captureContext } from './call-site.ts';
import type { CallSite } from './call-site.ts';
import type { Channel } from './channel.ts';

/** Suppliers, filters and appenders may log, but not in a circle. */
const DEEPEST_NESTING = 4;

/**
 * Takes one enabled call through filters, enhancers and appenders. Never throws.
 *
 * A logger's method has to call this directly, for the call site to be found. It spreads its
 * arguments, which lets the engine make no array of them while the level is off.
 */
export function emit(
  channel: Channel,
  bindings: Bindings | undefined,
  level: Level,
  site: CallSite | undefined,
  ...args: unknown[]
): void {
  const { calls } = activity;
  if (calls >= DEEPEST_NESTING) {
    return warn(`A record of "${channel.name}" was dropped: logging it leads to logging it again.`);
  }
  activity.calls = calls + 1;
  try {
    let context = typeof site === 'object' && site !== null ? site : undefined;
    if (context === undefined && channel.autoFill) {
      context = typeof site === 'function' ? captureContext(site, 0) : captureContext(emit, 1);
    }
    let record = recordOf(channel, level, context, bindings, args);
    const { filters, enhancers, appenders } = channel;
    if (filters.length > 0 && !passes(filters, record, undefined)) return;
    if (enhancers.length > 0) record = enhanced(record, enhancers);
    if (appenders.length === 0) void inkEndpoint().publish(record);
    for (let at = 0; at < appenders.length; at++) void appenders[at]!.publish(record);
  } catch (error) {
    reportFailure(undefined, undefined, error, `A record of "${channel.name}" could not be made`);
  } finally {
    activity.calls = calls;
  }
}

import type { AroundAdvice, JoinPoint, Signature } from '@penweave/aspect';
import { getLogger, Level } from '@penweave/pen';
import type { LevelName, Logger, LoggerContext } from '@penweave/pen';
import { nameOf } from '../calls/describe.ts';
import { type InPlaceObservation, isInPlace, observeInPlace } from '../calls/in-place.ts';
import { observe } from '../calls/observe.ts';
import { isQuiet, quietly } from '../calls/quiet.ts';
import type { OptionRules } from '../check-options.ts';

/** Where the records of some advice go. */
export interface LogOptions {
  /** The level of the records. Each kind of advice has its own default. */
  level?: LevelName;
  /** A logger or its name. By default it is named for the advised type: `shop.orders.Cart`. */
  logger?: string | Logger;
}

export const LOG_RULES: OptionRules = {
  level: { oneOf: Object.keys(Level).map((level) => level.toLowerCase()) },
  logger: ['string', 'object'],
};

/** The log of one advised place. */
export interface SiteLog {
  readonly name: string;
  /** The records have the advised code as their call site. */
  write(message: string, fields: object, error?: Error): void;
}

/** Like `observe`, for advice that does nothing at all while its level is off. */
export function observeIntoLog(
  level: LevelName,
  chosen: LogOptions['logger'],
  start: (joinPoint: JoinPoint, log: SiteLog) => InPlaceObservation,
): AroundAdvice {
  const loggers = new WeakMap<Signature, Logger>();
  const logs = new WeakMap<Signature, SiteLog>();
  const findLogger = (signature: Signature): Logger | undefined => {
    // Getting a logger may load an ink, and that may be woven.
    if (isQuiet()) return undefined;
    const source = chosen ?? signature.declaringType;
    const logger = typeof source === 'string' ? quietly(() => getLogger(source)) : source;
    loggers.set(signature, logger);
    return logger;
  };
  const begin = (joinPoint: JoinPoint): InPlaceObservation => {
    const { signature } = joinPoint;
    if (!logs.has(signature))
      logs.set(signature, siteLog(joinPoint, loggers.get(signature)!, level));
    return start(joinPoint, logs.get(signature)!);
  };
  const observed = observe(begin);
  const loggerAt = (signature: Signature): Logger | undefined =>
    loggers.get(signature) ?? findLogger(signature);
  const advice: AroundAdvice = (joinPoint) => {
    if (!loggerAt(joinPoint.signature)?.isEnabled(level)) return joinPoint.proceed();
    return isInPlace(joinPoint) ? observeInPlace(joinPoint, begin) : observed(joinPoint);
  };
  // With this, woven code passes over a level that is off, and makes no join point.
  const $inPlace = {
    role: 's',
    rank: rankOf(level),
    gateAt: (signature: Signature) =>
      (loggerAt(signature) as { $gate?: object } | undefined)?.$gate,
  };
  return Object.assign(advice, { $inPlace });
}

/** pino's numbers, which pen goes by. */
function rankOf(level: LevelName): number {
  return 10 * (Object.keys(Level).indexOf(level.toUpperCase()) + 1);
}

function siteLog(joinPoint: JoinPoint, logger: Logger, level: LevelName): SiteLog {
  const { signature, location } = joinPoint;
  const context: LoggerContext = {
    className: signature.declaringType,
    methodName: signature.name,
    fileName: location.file,
    lineNumber: location.line,
  };
  return {
    name: nameOf(joinPoint),
    write: (message, fields, error) => logger.logAt(context, level, error, fields, message),
  };
}

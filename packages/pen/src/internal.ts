// For Penweave's own appenders and bridges, so that all options are checked alike. It is no part of
// the public API, and holds no state, since it is bundled apart from the rest.
export { Losses } from './delivery/losses.ts';
export { DELIVERY_KEYS, deliverySettings } from './delivery/options.ts';
export { Outbox } from './delivery/outbox.ts';
export { openQueue } from './delivery/request-outbox.ts';
export type { Queue } from './delivery/request-outbox.ts';
export type { Attempt, Failure, Transport } from './delivery/transport.ts';
export { APPENDER_KEYS, FORMATTED_KEYS } from './options/appender-keys.ts';
export {
  checkKeys,
  flag,
  invalid,
  listOf,
  oneOf,
  portNumber,
  text,
  tlsOptions,
  wholeNumber,
  withMethod,
} from './options/check.ts';
export { toBytes, toDelay } from './options/quantities.ts';
export { after } from './runtime/timers.ts';

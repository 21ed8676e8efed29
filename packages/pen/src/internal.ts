// For Penweave's own appenders and bridges, so that all options are checked alike. It is no part of
// the public API, and holds no state, since it is bundled apart from the rest.
export { Losses } from './appenders/losses.ts';
export { APPENDER_KEYS, FORMATTED_KEYS } from './options/appender-keys.ts';
export {
  checkKeys,
  flag,
  invalid,
  listOf,
  oneOf,
  portNumber,
  text,
  wholeNumber,
  withMethod,
} from './options/check.ts';
export { toDelay } from './options/quantities.ts';

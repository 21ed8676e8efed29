// Every way in which a value reaches pen.
import { createPinoLogger } from '@penweave/bridge-pino';
import { PenTransport } from '@penweave/bridge-winston';
import { getLogger, Parameters, renderError, renderValue, toJsonValue } from '@penweave/pen';
import createDebug from 'debug';
import winston from 'winston';

/** The console's and debug's calls need their bridges to be installed. */
export function callForms() {
  const log = getLogger('shop');
  const trailing = getLogger('shop.trailing');
  trailing.setTrailingFields(true);
  const enhanced = getLogger('shop.enhanced');
  let added;
  enhanced.addEnhancer((record) => void (record.parameters.added = added));
  const pino = createPinoLogger({ serializers: { wrapped: (inner) => ({ inner }) } });
  const legacy = winston.createLogger({ transports: [new PenTransport()] });
  const debug = createDebug('shop:debug');
  debug.enabled = true;

  return {
    field: (value) => log.info({ value }, 'x'),
    fields: (value) => log.info(value, 'x'),
    alone: (value) => log.info(value),
    appended: (value) => log.info('x', value),
    formatted: (value) => log.info('%s %j %O %o %d', value, value, value, value, value),
    supplied: (value) => log.info(() => value),
    err: (err) => log.error({ err }, 'x'),
    cause: (cause) => log.error(new Error('x', { cause })),
    bound: (value) => log.child({ value }).child({ id: 1 }).info({ id: 2 }, 'x'),
    bindings: (value) => log.child(value).info('x'),
    ambient: (value) => Parameters.run({ value }, () => log.info('x')),
    trailing: (value) => trailing.info('x', value),
    enhanced(value) {
      added = value;
      enhanced.info({ value }, 'x');
    },
    rendered: (value) =>
      log.info({ data: toJsonValue(value), trace: renderError(value) }, renderValue(value)),
    console: (value) => console.log('x', value),
    consoleFormat: (value) => console.warn('%s %o %j', value, value, value),
    consoleDir: (value) => console.dir(value),
    consoleDirxml: (value) => console.dirxml(value),
    consoleTable: (value) => console.table([{ value }, value]),
    consoleAssert: (value) => console.assert(false, value),
    debug: (value) => debug('%s %o %j', value, value, value, value),
    pino: (value) => pino.info(value, 'x'),
    pinoField: (value) => pino.child({ value }).info({ wrapped: value }, 'x'),
    pinoFormat: (value) => pino.info('%s %j %o', value, value, value),
    winston: (value) => legacy.info('x', value),
    winstonField: (value) => legacy.info('x', { value }),
    winstonMessage: (value) => legacy.info({ message: value }),
  };
}

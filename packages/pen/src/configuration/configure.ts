import { nextPlace } from '../loggers/directory.ts';
import { environment, isNode } from '../runtime/platform.ts';
import { shared } from '../runtime/shared.ts';
import type { Configuration } from './configuration.ts';
import { explained } from './fault.ts';
import { absoluteFile } from './file.ts';
import { Layer } from './layer.ts';
import { assemble } from './set-up.ts';

/** After any template that a program registers: the operator has the last word. */
const OPERATORS_PLACE = 2 ** 31;

// The two are apart, so that an operator's file cannot take the program's redaction away.
const layers = shared('configuration', () => ({
  isStarted: false,
  operator: undefined as Layer | undefined,
  program: undefined as Layer | undefined,
}));

/**
 * Sets logging up from data, or from the JSON file at a path, which is then watched for changes.
 * It replaces an earlier call's set-up, whose appenders finish their work and close. Returns a
 * function that takes this one back.
 *
 * @throws An error that names the place of a mistake. The earlier set-up then stays.
 * @example
 * configure({
 *   appenders: { app: { type: 'file', logPath: 'logs/app.log', formatter: 'json' } },
 *   templates: [{ level: 'info', appenders: ['app'] }],
 *   redact: { keys: ['password'] },
 * });
 */
export function configure(configuration: Configuration | string | URL): () => void {
  const isFile = typeof configuration === 'string' || configuration instanceof URL;
  if (isFile && !isNode) throw new Error('configure: a file needs Node. Give it an object.');
  const layer = new Layer(nextPlace(), isFile ? absoluteFile(configuration) : undefined);
  try {
    if (isFile) layer.load(layers.program);
    else layer.use(assemble(configuration), layers.program);
  } catch (error) {
    throw explained(error, () => 'configure');
  }
  layers.program = layer;
  return () => {
    layer.use(undefined);
    if (layers.program === layer) layers.program = undefined;
  };
}

/** Reads the file that `PENWEAVE_LOG_CONFIG` names, once. */
export function startConfiguration(): void {
  if (layers.isStarted) return;
  layers.isStarted = true;
  const file = environment('PENWEAVE_LOG_CONFIG');
  if (file === undefined || !isNode) return;
  // Windows' `set` keeps the quotes around a value.
  layers.operator = new Layer(OPERATORS_PLACE, absoluteFile(file.replace(/^"(.*)"$/, '$1')));
  layers.operator.start();
}

export function reloadConfiguration(): void {
  if (!layers.isStarted) startConfiguration();
  try {
    layers.program?.load();
  } finally {
    layers.operator?.load();
  }
}

export function forgetConfiguration(): void {
  layers.program?.use(undefined);
  layers.operator?.use(undefined);
  layers.program = layers.operator = undefined;
  layers.isStarted = false;
}

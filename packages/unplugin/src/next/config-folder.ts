import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';

/**
 * The folder of the config that is being loaded. Next tells a config nothing of it, and in
 * `next build apps/shop` it is not the current one.
 */
export function configFolder(): string {
  const { prepareStackTrace } = Error;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '');
  try {
    const callers: unknown = new Error('callers').stack;
    const paths = (Array.isArray(callers) ? callers : []).map((name: string) =>
      name.startsWith('file:') ? fileURLToPath(name) : name,
    );
    const config = paths.find(
      (path) => isAbsolute(path) && /[\\/]next\.config\.[\w.]+$/.test(path),
    );
    return config ? dirname(config) : process.cwd();
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

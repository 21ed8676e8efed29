import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { TRACER_BUNDLE } from '../../own-files.ts';
import type { TracerOptions } from './tracer/options.ts';

/** Writes the one aspect that tracing is, and gives its path. The project need have no Penweave. */
export function writeAspect(pointcut: string, options: TracerOptions): string {
  const manifest = createRequire(import.meta.url).resolve('@penweave/aspect/package.json');
  const link = join(options.folder, 'node_modules', '@penweave', 'aspect');
  // No link leads into one of Yarn's zip files, so this package passes the real one on.
  const real = pathToFileURL(join(dirname(manifest), 'dist/index.js'));
  mkdirSync(link, { recursive: true });
  writeFileSync(join(link, 'package.json'), '{ "exports": "./index.mjs" }');
  writeFileSync(join(link, 'index.mjs'), `export * from ${JSON.stringify(real)};`);

  const file = join(options.folder, 'trace.aspect.mjs');
  const lines = [
    `import { around, aspect } from '@penweave/aspect';`,
    `import { tracer } from ${JSON.stringify(TRACER_BUNDLE.href)};`,
    `const advice = tracer(${JSON.stringify(options)});`,
    `export const Trace = aspect({ calls: around(${JSON.stringify(pointcut)}, advice) });`,
  ];
  writeFileSync(file, lines.join('\n'));
  return file;
}

// On Node 20, what a required ES module imports passes no hook at all.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { WeavingError } from '../report.ts';
import type { Session } from '../session.ts';
import { withoutMark } from './module-hooks.ts';
import { needsCompiling } from './resolve-source.ts';

const fs = process.getBuiltinModule('node:fs');

/**
 * Runs a `require` of an ES module, and hands Node woven text when it opens that module's imports.
 */
export function withWovenImports<Result>(session: Session, require: () => Result): Result {
  const { openSync } = fs;
  let folder: string | undefined;
  let count = 0;
  const open: typeof openSync = (file, ...rest) => {
    const path = file instanceof URL && isLoaderReading() ? fileURLToPath(file) : undefined;
    const code = path && session.wants(path) ? weaveImport(session, path) : undefined;
    if (code === undefined) return openSync(file, ...rest);
    folder ??= mkdtempSync(join(process.getBuiltinModule('node:os').tmpdir(), 'penweave-'));
    const copy = join(folder, String(count++));
    writeFileSync(copy, code);
    return openSync(copy, ...rest);
  };
  fs.openSync = open;
  try {
    return require();
  } finally {
    // A module such as graceful-fs may have put its own in place meanwhile.
    if (fs.openSync === open) fs.openSync = openSync;
    if (folder) rmSync(folder, { recursive: true, force: true });
    folder = undefined;
  }
}

function weaveImport(session: Session, path: string): string | undefined {
  if (needsCompiling(path)) {
    const message =
      'Node 20 cannot import TypeScript into an ES module that was loaded by require()';
    const notes = ['Load that module with import(), or use a current release of Node 22 or later.'];
    const span = { path, start: 0, end: 0 };
    throw new WeavingError([{ id: 'cannot-load', severity: 'error', message, span, notes }]);
  }
  return session.load(path, withoutMark(fs.readFileSync(path, 'utf8'))).code;
}

/** The modules run within the same `require`, and must get the real file if they open one. */
function isLoaderReading(): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, {
    prepareStackTrace: (_: Error, sites: unknown) => sites,
    stackTraceLimit: 8,
  });
  Error.captureStackTrace(holder);
  const sites = holder.stack!;
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return sites.some((site) => site.getFileName() === 'node:internal/modules/esm/load');
}

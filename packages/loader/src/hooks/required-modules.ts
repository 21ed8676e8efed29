// On Node 20, what a required ES module imports passes no hook at all.
import { fileURLToPath } from 'node:url';
import { needsCompiling } from '../languages.ts';
import { WeavingError } from '../report.ts';
import type { Session } from '../session.ts';

const fs = process.getBuiltinModule('node:fs');

/**
 * Runs a `require` of an ES module, and hands Node woven text when it opens that module's imports.
 */
export function withWovenImports<Result>(session: Session, require: () => Result): Result {
  const { openSync } = fs;
  const open: typeof openSync = (file, ...rest) => {
    const isImport = file instanceof URL && isLoaderReading();
    const path = isImport ? session.fileAt(fileURLToPath(file)) : undefined;
    const code = path && weaveImport(session, path);
    return code === undefined ? openSync(file, ...rest) : openText(code, openSync);
  };
  fs.openSync = open;
  try {
    return require();
  } finally {
    // A module such as graceful-fs may have put its own in place meanwhile.
    if (fs.openSync === open) fs.openSync = openSync;
  }
}

/**
 * A descriptor for `readFileSync` that gives this text, though nothing is written. It is of a
 * device, which has no size, so Node reads until there is no more.
 */
function openText(text: string, openSync: typeof fs.openSync): number {
  const descriptor = openSync(process.getBuiltinModule('node:os').devNull, 'r');
  const { readSync } = fs;
  let rest = Buffer.from(text);
  fs.readSync = ((_: number, into: Buffer, offset: number, length: number) => {
    const count = rest.copy(into, offset, 0, length);
    rest = rest.subarray(count);
    if (count === 0) fs.readSync = readSync;
    return count;
  }) as typeof readSync;
  return descriptor;
}

function weaveImport(session: Session, path: string): string | undefined {
  if (needsCompiling(path)) {
    const message =
      'Node 20 cannot import TypeScript into an ES module that was loaded by require()';
    const notes = ['Load that module with import(), or use a current release of Node 22 or later.'];
    const span = { path, start: 0, end: 0 };
    throw new WeavingError([{ id: 'cannot-load', severity: 'error', message, span, notes }]);
  }
  return session.loadFile(path).code;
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

// V8 counts by offsets in the code that ran, and counts the weaver's functions too. No source map
// makes every tool overlook those, and `node --test` uses none unless asked. So the counts are put
// right before any tool reads them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isMainThread, threadId } from 'node:worker_threads';
import { hasAdvice, readText } from '../languages.ts';
import type { CoverageFile, ScriptCoverage } from './formats.ts';
import { lineLengthsOf, throughEdits, throughMap } from './projection.ts';
import { unweaveRanges } from './unweave-ranges.ts';

const INSTALLED = Symbol.for('penweave.coverage');

/** The end of `process.exit`, which is also reached from inside a listener for `exit`. */
type Exiting = { reallyExit(code: number): never };

/** If Node is collecting coverage, has this thread correct it as its last act. */
export function correctCoverageAtExit(): void {
  const given = process.env.NODE_V8_COVERAGE;
  const holder = globalThis as { [INSTALLED]?: true };
  if (!given || holder[INSTALLED]) return;
  holder[INSTALLED] = true;
  const folder = resolve(given);
  const { emit, reallyExit } = process as NodeJS.Process & Exiting;
  let isDone = false;
  const finish = (): void => {
    if (isDone) return;
    isDone = true;
    // Node writes one more file after this, but lists in it only the scripts that have run since.
    process.getBuiltinModule('node:v8').takeCoverage();
    correctFolder(folder);
  };
  // A listener would come before those that the program adds, and miss what they run.
  process.emit = function (this: unknown, ...args: unknown[]) {
    try {
      return Reflect.apply(emit, this, args);
    } finally {
      if (args[0] === 'exit') finish();
    }
  } as typeof emit;
  (process as unknown as Exiting).reallyExit = (code) => {
    finish();
    return reallyExit.call(process, code);
  };
}

/** The main thread also sees to the files of workers that were stopped before they could. */
function correctFolder(folder: string): void {
  const ours = new RegExp(
    `^coverage-${process.pid}-\\d+-${isMainThread ? '\\d+' : threadId}\\.json$`,
  );
  try {
    for (const name of readdirSync(folder).filter((each) => ours.test(each))) {
      const coverage = readCoverage(join(folder, name));
      if (coverage) correctFile(folder, name, coverage);
    }
  } catch (error) {
    // With no folder there is no coverage, as when the program set the variable for its children.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    console.error(
      `penweave: the coverage in ${folder} still counts woven code: ${(error as Error).message}`,
    );
  }
}

function correctFile(folder: string, name: string, coverage: CoverageFile): void {
  const corrected = coverage.result.filter((script) => correctScript(script, coverage));
  if (corrected.length === 0) return;
  writeFileSync(join(folder, name), JSON.stringify(coverage));
  // Node's last file lists the maps of woven code again. c8 pools the maps of all files in the
  // order of their names, so one that comes after has the last word. `node --test` passes over it.
  const maps = coverage['source-map-cache']!;
  const restored = corrected.map(({ url }) => [url, maps[url] ?? { data: null, lineLengths: [] }]);
  const last: CoverageFile = { result: [], 'source-map-cache': Object.fromEntries(restored) };
  writeFileSync(join(folder, `penweave-${name}`), JSON.stringify(last));
}

function readCoverage(path: string): CoverageFile | undefined {
  const text = readFileSync(path, 'utf8');
  try {
    return JSON.parse(text);
  } catch {
    // A worker is still writing it.
    return undefined;
  }
}

/** Whether it was woven or compiled, and is now reported as what it was made from. */
function correctScript(script: ScriptCoverage, coverage: CoverageFile): boolean {
  const { url, functions } = script;
  const maps = coverage['source-map-cache'] ?? {};
  const { data, lineLengths = [] } = maps[url] ?? {};
  if (!data || !url.startsWith('file:')) return false;
  const input = data.x_penweave?.input;
  if (input) {
    script.functions = unweaveRanges(functions, throughEdits(input));
    maps[url] = input.map && { data: input.map, lineLengths: lineLengthsOf(input.text) };
    return true;
  }
  const [sourceUrl, ...more] = data.sources;
  if (!sourceUrl?.startsWith('file:') || more.length > 0) return false;
  if (!data.x_penweave && !hasAdvice(readText(fileURLToPath(url)) ?? '')) return false;
  const source = readText(fileURLToPath(sourceUrl));
  // A file that was woven in place is its own source, and only its map has the text from before.
  if (source === undefined || hasAdvice(source)) return false;
  script.functions = unweaveRanges(functions, throughMap(data, lineLengths, source));
  script.url = sourceUrl;
  maps[url] = undefined;
  return true;
}

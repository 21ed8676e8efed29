import { readReceipt } from '@penweave/build/internal/receipt';
import { write } from './output/streams.ts';
import { DISPATCH_BUNDLE } from './own-files.ts';

/** What a build with nothing to do prints, in order. */
export type Transcript = [stream: 'stdout' | 'stderr', text: string][];

/** All that decides what a command does and prints, besides the files that its build looks at. */
export function receiptKey(args: readonly string[]): string {
  const fs = process.getBuiltinModule('node:fs');
  const variables = Object.entries(process.env).filter(([name]) =>
    /^(?:PENWEAVE_|NODE_OPTIONS$|(?:FORCE|NO)_COLOR$|TERM$)/.test(name),
  );
  const self = [DISPATCH_BUNDLE.href, fs.statSync(DISPATCH_BUNDLE).ctimeMs];
  // After a plain `fstat` of a pipe, Node's `require` stops following symbolic links.
  const isTerminal = fs.fstatSync(2, { bigint: true }).isCharacterDevice();
  const { version, execArgv } = process;
  return JSON.stringify([args, process.cwd(), self, version, execArgv, variables, isTerminal]);
}

/** Answers `penweave build` from the last one's receipt, if that holds, and loads no build. */
export function replayBuild(args: readonly string[]): boolean {
  const transcript = readReceipt(process.cwd(), receiptKey(args)) as Transcript | undefined;
  for (const [stream, text] of transcript ?? []) write(stream, text);
  return transcript !== undefined;
}

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { passThroughSource, type Mode } from './pass-through.ts';

const runtime = fileURLToPath(import.meta.resolve('@penweave/aspect'));

/** A script whose value is a mode's aspect module, with a copy of the runtime inside it. */
export async function aspectScript(mode: Mode): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: passThroughSource(mode, runtime), resolveDir: import.meta.dirname },
    bundle: true,
    globalName: 'exported',
    write: false,
  });
  return `(() => {'use strict';\n${outputFiles[0]!.text}\nreturn exported;})()`;
}

// Deno has `module.registerHooks`, but takes only JavaScript from a hook. So that woven TypeScript
// is compiled by the project's deno.json like the rest, Deno is asked to load it from a file.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { Module } from 'node:module';
import type { LoadFnOutput } from 'node:module';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hashOf, STATE_FOLDER } from '@penweave/project/internal';
import { chain, MAP_COMMENT } from '@penweave/project/internal/source-maps';
import { pathOf } from '../hooks/resolve-source.ts';
import { needsCompiling } from '../languages.ts';
import type { Session } from '../session.ts';

type Next = (url: string, context: object) => LoadFnOutput;

const MAP_URL = 'data:application/json;base64,';

const { registerHooks } = Module as unknown as {
  registerHooks(hooks: { load(url: string, context: object, next: Next): LoadFnOutput }): void;
};

export function hookDeno(session: Session): void {
  const folder = join(session.state.snapshot.project.root, STATE_FOLDER);
  registerHooks({
    load(url, context, next) {
      const path = session.fileAt(pathOf(url));
      const code = path && session.loadFile(path).code;
      if (!path || code === undefined) return next(url, context);
      if (!needsCompiling(path)) return { ...next(url, context), source: code };
      // Deno keeps what it has compiled by the file's name and text.
      const file = join(folder, `deno-${hashOf(path)}-${process.pid}${extname(path)}`);
      mkdirSync(folder, { recursive: true });
      writeFileSync(file, code.replace(MAP_COMMENT, ''));
      try {
        const compiled = next(pathToFileURL(file).href, context);
        return { ...compiled, source: withChainedMap(String(compiled.source), code) };
      } finally {
        rmSync(file, { force: true });
      }
    },
  });
}

function mapOf(code: string): Parameters<typeof chain>[1] | undefined {
  const url = MAP_COMMENT.exec(code)?.[1];
  if (!url?.startsWith(MAP_URL)) return undefined;
  return JSON.parse(Buffer.from(url.slice(MAP_URL.length), 'base64').toString());
}

function withChainedMap(compiled: string, woven: string): string {
  const [later, earlier] = [compiled, woven].map(mapOf);
  if (!later || !earlier) return compiled;
  const map = Buffer.from(JSON.stringify(chain(later, earlier))).toString('base64');
  return compiled.replace(MAP_COMMENT, `//# sourceMappingURL=${MAP_URL}${map}`);
}

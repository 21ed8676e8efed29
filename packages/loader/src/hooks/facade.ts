import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isCode } from '@penweave/project/internal';
import type * as Lexer from 'cjs-module-lexer';
import { needsCompiling, readText } from '../languages.ts';
import type { Session } from '../session.ts';
import { resolveSource } from './resolve-source.ts';

/**
 * An ES module that stands for TypeScript compiled to CommonJS. Node 20 would look for the names
 * of its exports in the file on disk, and find none.
 */
export function commonJsFacade(session: Session, url: string, code: string): string {
  const path = fileURLToPath(url);
  const names = [...new Set(exportNames(session, path, code, new Set([path])))]
    .filter((name) => name !== 'default')
    .map((name) => JSON.stringify(name));
  return [
    'import { createRequire } from "node:module";',
    `const all = createRequire(import.meta.url)(${JSON.stringify(path)});`,
    'export default all;',
    ...names.map(
      (name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`,
    ),
  ].join('\n');
}

/** As Node finds them in a build's output, with the lexer that it uses for that. */
function exportNames(session: Session, path: string, code: string, seen: Set<string>): string[] {
  const { exports, reexports } = lex(code);
  const inherited = reexports.flatMap((specifier) => {
    const other = resolveSource(session.state, specifier, path) ?? resolveByNode(specifier, path);
    if (other === undefined || !isCode(other) || seen.has(other)) return [];
    const text = readText(other) ?? '';
    const compiled = needsCompiling(other)
      ? session.outcomeOf({ path: session.fileAt(other)!, text }, 'require').code
      : text;
    return exportNames(session, other, compiled ?? '', seen.add(other));
  });
  return [...exports, ...inherited];
}

function lex(code: string): Lexer.Exports {
  const { parse }: typeof Lexer = createRequire(import.meta.url)('cjs-module-lexer');
  try {
    return parse(code);
  } catch {
    // It is an ES module, or its fault shows when it is required.
    return { exports: [], reexports: [] };
  }
}

function resolveByNode(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

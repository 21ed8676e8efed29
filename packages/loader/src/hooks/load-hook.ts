import type { LoadFnOutput } from 'node:module';
import type { Format } from '@penweave/project';
import { hasAdvice, needsCompiling, withoutMark } from '../languages.ts';
import type { Session } from '../session.ts';
import { pathOf } from './resolve-source.ts';
import type { Steps } from './steps.ts';

/** What the two kinds of hook do differently. */
export interface LoadRequest {
  url: string;
  /** As the resolve hooks gave it. */
  format: string | null | undefined;
  /** How to hand Node TypeScript that was compiled to CommonJS. */
  asCommonJs(code: string, url: string): LoadFnOutput;
}

/** Gives Node, or the hook before this one, the woven module. */
export function* loadSteps(session: Session, request: LoadRequest): Steps<LoadFnOutput> {
  const { url } = request;
  const path = session.fileAt(pathOf(url));
  if (path === undefined) return yield url;
  if (!needsCompiling(path)) return woven(session, path, request, yield url);
  if (!isMarked(url) && session.state.number === 0) return compiled(session, path, request);
  let loaded: LoadFnOutput;
  try {
    loaded = yield url;
  } catch {
    // No other hook has a say, and Node itself may refuse TypeScript.
    return compiled(session, path, request);
  }
  return woven(session, path, request, loaded);
}

/** Stands before hooks that were registered later, and weaves what they read on their own. */
export function* guardSteps(session: Session, request: LoadRequest): Steps<LoadFnOutput> {
  const path = session.fileAt(pathOf(request.url));
  const loaded = yield request.url;
  if (path === undefined || loaded.source == null) return loaded;
  return session.hasWoven(path, textOf(loaded)) ? loaded : woven(session, path, request, loaded);
}

function woven(
  session: Session,
  path: string,
  request: LoadRequest,
  loaded: LoadFnOutput,
): LoadFnOutput {
  const text = textOf(loaded);
  if (isStandIn(request.url, text)) return loaded;
  const format = plainFormat(loaded.format);
  if (needsCompiling(path) && !(format && hasAdvice(text))) return compiled(session, path, request);
  // Given no source, Node leaves CommonJS to `require`, which has a hook of its own.
  if (loaded.source == null || (loaded.format && !format)) return loaded;
  const { code } = session.load({ path, text, format });
  return code === undefined ? loaded : { ...loaded, source: code };
}

/** TypeScript is woven as its file has it, since pointcuts need the types that a compiler drops. */
function compiled(session: Session, path: string, request: LoadRequest): LoadFnOutput {
  const { format, code } = session.loadFile(path, plainFormat(request.format));
  if (format === 'commonjs') return request.asCommonJs(code!, request.url);
  return { format: 'module', source: code!, shortCircuit: true };
}

/** Node gives TypeScript a format of its own or none, so a plain one is the choice of a tool. */
const plainFormat = (format: LoadRequest['format']): Format | undefined =>
  format === 'module' || format === 'commonjs' ? format : undefined;

const isMarked = (url: string): boolean => /[?#]/.test(url);

/** A wrapper or a mock, which a hook serves under a marked URL and which names the real module. */
function isStandIn(url: string, text: string): boolean {
  if (!isMarked(url) || text.includes('sourceMappingURL=')) return false;
  const real = url.replace(/[?#].*/s, '');
  return text.includes(`"${real}`) || text.includes(`'${real}`);
}

function textOf({ source }: LoadFnOutput): string {
  return typeof source === 'string'
    ? withoutMark(source)
    : new TextDecoder().decode(source ?? undefined);
}

import { createWeaver, moduleName, type WeaveResult } from '@penweave/weaver';

export const modes = ['around', 'before-after', 'opaque-around'] as const;
export type Mode = (typeof modes)[number];

/** What woven code imports. The realm that runs it answers with `passThroughSource`'s exports. */
export const aspectSpecifier = 'penweave:pass-through';

const everything = [
  'execution(* *(..))',
  'execution(anonymous * *(..))',
  'execution(new(..))',
  'call(* *(..))',
  'call(anonymous * *(..))',
  'call(new(..))',
  'get(* *)',
  'set(* *)',
  'handler(*)',
  'staticinitialization(*)',
].join(' || ');

const members: Record<Mode, string> = {
  around: 'pass: around(everything, (jp) => (tally.runs++, jp.proceed()))',
  'before-after':
    'enter: before(everything, () => { tally.runs++; }), ' +
    'leave: after(everything, (jp) => { tally.runs++; jp.args; })',
  // The weaver cannot tell what becomes of this join point, so it must use the general chain.
  'opaque-around': 'pass: around(everything, (jp) => countAndProceed(jp))',
};

/** An aspect whose advice does nothing but count, at every join point that there is. */
export function passThroughSource(mode: Mode, api = '@penweave/aspect'): string {
  return `import { after, around, aspect, before } from ${JSON.stringify(api)};
const everything = ${JSON.stringify(everything)};
export const tally = { runs: 0 };
function countAndProceed(jp) { tally.runs++; return jp.proceed(); }
export const PassThrough = aspect({ ${members[mode]} });`;
}

export interface PassThrough {
  weave(name: string, text: string, format: 'module' | 'commonjs'): WeaveResult;
  exports: { PassThrough: object; tally: { runs: number } };
}

export function passThroughWeaver(mode: Mode): PassThrough['weave'] {
  const aspectPath = '/pass-through.aspect.js';
  const weaver = createWeaver({
    aspectFiles: [aspectPath],
    host: {
      read: (path) => (path === aspectPath ? passThroughSource(mode) : undefined),
      resolve: () => undefined,
      identify: (path) => ({ name: moduleName(path.slice(1)), file: path.slice(1) }),
      packageVersion: () => undefined,
    },
  });
  if (weaver.problems[0]) throw new Error(weaver.problems[0].message);
  return (name, text, format) =>
    weaver.weave({
      path: `/${name}`,
      text,
      format,
      sourceMap: false,
      importSpecifier: () => aspectSpecifier,
    });
}

/** With the aspect and the runtime in this realm. */
export async function loadPassThrough(mode: Mode, api: string): Promise<PassThrough> {
  const url = `data:text/javascript,${encodeURIComponent(passThroughSource(mode, api))}`;
  return { weave: passThroughWeaver(mode), exports: await import(url) };
}

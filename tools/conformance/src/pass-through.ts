import { createWeaver, moduleName, type WeaveResult } from '@penweave/weaver';

export const modes = ['around', 'before-after'] as const;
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
    'leave: after(everything, () => { tally.runs++; })',
};

/** An aspect whose advice does nothing but count, at every join point that there is. */
function passThroughSource(mode: Mode, api = '@penweave/aspect'): string {
  return `import { after, around, aspect, before } from ${JSON.stringify(api)};
const everything = ${JSON.stringify(everything)};
export const tally = { runs: 0 };
export const PassThrough = aspect({ ${members[mode]} });`;
}

export interface PassThrough {
  weave(name: string, text: string, format: 'module' | 'commonjs'): WeaveResult;
  exports: { PassThrough: object; tally: { runs: number } };
}

export async function loadPassThrough(mode: Mode, api: string): Promise<PassThrough> {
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
  return {
    weave: (name, text, format) =>
      weaver.weave({
        path: `/${name}`,
        text,
        format,
        sourceMap: false,
        importSpecifier: () => aspectSpecifier,
      }),
    exports: await import(
      `data:text/javascript,${encodeURIComponent(passThroughSource(mode, api))}`
    ),
  };
}

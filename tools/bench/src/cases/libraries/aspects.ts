const counting = (kind: string, advice: string) => (pointcut: string) =>
  `import { aspect, ${kind} } from '@penweave/aspect';
let count = 0;
let depth = 0;
export const Advised = aspect({ all: ${kind}('${pointcut}', ${advice}) });
export const adviceRuns = () => count;`;

/** It leaves no sign while its level is off, so to show that it is there, the level goes on. */
const traceOff = (pointcut: string): string =>
  `import { trace } from '@penweave/advice';
import { around, aspect } from '@penweave/aspect';
import { DefaultTemplate } from '@penweave/pen';
export const Advised = aspect({ all: around('${pointcut}', trace({ level: 'debug' })) });
export function adviceRuns(probe) {
  let count = 0;
  const filters = [() => { count++; return false; }];
  new DefaultTemplate({ level: 'debug', filters }).register();
  probe();
  return count;
}`;

export const UNWOVEN = 'unwoven';
export const TRACE = 'trace, off';

/** The aspect of each woven side. Each module also exports `adviceRuns(probe)`, for afterwards. */
export const ASPECTS: Record<string, (pointcut: string) => string> = {
  before: counting('before', '() => { count++; }'),
  around: counting('around', '(jp) => { count++; return jp.proceed(); }'),
  'around, both sides': counting(
    'around',
    '(jp) => { depth++; try { return jp.proceed(); } finally { depth--; count++; } }',
  ),
  [TRACE]: traceOff,
};

/** Advice that needs a join point at every call. It has no target. */
export const HEAVIER_ASPECTS: typeof ASPECTS = {
  'before, with args': counting('before', '(jp) => { count += jp.args.length >= 0 ? 1 : 0; }'),
  'around, unread': counting('around', '(jp) => { count++; return jp.proceed(...jp.args); }'),
};

import { formatLog } from '@penweave/build';
import type { LocatedProblem, FormatLogOptions } from '@penweave/build';
import { writeFile } from '../../output/files.ts';
import { recordOutput } from '../../output/streams.ts';
import type { BuildSettings } from './flags.ts';

function formatOf(path: string): FormatLogOptions['format'] {
  const extension = /\.(sarif|xml|json)(?:\.json)?$/i.exec(path)?.[1];
  return (extension?.toLowerCase() ?? 'text') as FormatLogOptions['format'];
}

/** Gives the function that writes the `-log` files anew, once a build has been reported. */
export function logWriter({
  logs = [],
  emacs,
}: BuildSettings): (problems: LocatedProblem[]) => void {
  const printed = logs.length > 0 ? recordOutput() : [];
  return (problems) => {
    const transcript = printed.splice(0).join('');
    for (const path of logs) {
      const format = formatOf(path);
      const text = formatLog(problems, { format, style: emacs ? 'emacs' : 'frame' });
      writeFile(path, format === 'text' ? text + transcript : text);
    }
  };
}

import { basename } from 'node:path';
import { writeFile } from '../../../output/files.ts';
import { tally } from '../answer.ts';
import type { AspectView } from '../answer.ts';
import type { Survey } from '../survey.ts';
import { renderPage } from './page.ts';

/** Gives a line that says what was written. */
export function writePage(
  aspects: readonly AspectView[],
  survey: Survey,
  file = 'penweave-explain.html',
): string {
  const page = renderPage(basename(process.cwd()), aspects, survey);
  writeFile(file, page);
  const matches = aspects.flatMap(({ members }) => members.flatMap((member) => member.matches));
  return `Wrote ${file}: ${tally(matches)}.`;
}

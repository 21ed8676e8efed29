import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Case, Side } from '../../case.ts';
import { digest } from '../../digest.ts';
import { buildWoven, countingAspect, EVERY_FUNCTION } from './woven-project.ts';

/** In the forms of search engines, campaign links, OAuth, JSON:API, Stripe and DataTables. */
const QUERIES = [
  'q=aspect+oriented+programming&hl=en&safe=off&start=20&ie=UTF-8',
  'utm_source=newsletter&utm_medium=email&utm_campaign=spring%20sale&utm_content=top',
  'response_type=code&client_id=s6BhdRkqt3&state=xyz&scope=openid%20profile' +
    '&redirect_uri=https%3A%2F%2Fclient.example.com%2Fcb',
  'include=author,comments&fields[articles]=title,body&page[number]=3&page[size]=25&sort=-created',
  'line_items[0][price]=price_1&line_items[0][quantity]=2&metadata[order]=6735&expand[]=customer',
  'draw=1&columns%5B0%5D%5Bdata%5D=name&columns%5B0%5D%5Bsearch%5D%5Bvalue%5D=' +
    '&order%5B0%5D%5Bdir%5D=asc',
  'color=red&color=blue&size=M&price[min]=10&price[max]=700&city=M%C3%BCnchen',
];

interface Program {
  parse(query: string): unknown;
  counter: { count: number };
}

function side(folder: 'src' | 'dist'): Side<string> {
  return async ({ fixture, quick }) => {
    const main = pathToFileURL(join(fixture, folder, 'main.js')).href;
    const { parse, counter } = (await import(main)) as Program;
    const turns = quick ? 2 : 1500;
    return {
      run() {
        let parsed: unknown[] = [];
        for (let turn = 0; turn < turns; turn++) parsed = QUERIES.map((query) => parse(query));
        return parsed;
      },
      workDone: (parsed) => ({
        parsed: digest(JSON.stringify(parsed)),
        isAdvisedWhereWoven: counter.count > turns * QUERIES.length === (folder === 'dist'),
      }),
      operations: turns * QUERIES.length,
    };
  };
}

export const qsCase: Case<string> = {
  name: 'qs',
  description: 'qs parsing query strings, with counting before advice on its every function',
  async prepare({ dir }) {
    const files = {
      'count.aspect.js': countingAspect('before', `(${EVERY_FUNCTION}) && package("qs")`),
      'main.js': `import qs from 'qs';
export const { parse } = qs;
export { counter } from './count.aspect.js';`,
    };
    await buildWoven(dir, files, { weaveDependencies: ['qs'] });
    return dir;
  },
  sides: { woven: side('dist'), unwoven: side('src') },
  warmups: 5,
  repeats: 5,
  rounds: 7,
  targets: [{ side: 'woven', against: 'unwoven', timeAtMost: 1.15 }],
};

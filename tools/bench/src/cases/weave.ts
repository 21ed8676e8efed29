import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Side } from '../case.ts';
import { countingAspect, EVERY_FUNCTION } from './advice/woven-project.ts';
import { packageFolder } from './build/projects.ts';

/** Each package's folder of CommonJS, as it is installed. */
const FOLDERS = { qs: 'lib', pino: 'lib', log4js: 'lib', 'fast-glob': 'out', rxjs: 'dist/cjs' };

interface File {
  name: string;
  text: string;
}

interface Output {
  code: string;
  map: string;
}

function readFiles(quick: boolean): File[] {
  return Object.entries(FOLDERS).flatMap(([name, folder]) => {
    const dir = join(packageFolder(name), folder);
    return readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.js'))
      .map((path) => ({
        name: `${name}/${path.replaceAll('\\', '/')}`,
        text: readFileSync(join(dir, path), 'utf8'),
      }))
      .filter(({ text }) => /^function \w/m.test(text))
      .slice(0, quick ? 1 : undefined);
  });
}

function summarize(outputs: Output[], functions: number): unknown {
  return { functions, maps: outputs.filter(({ map }) => JSON.parse(map).mappings).length };
}

const penweave: Side<File[]> = async ({ fixture }) => {
  const { createWeaver, moduleName } = await import('@penweave/weaver');
  const aspect = countingAspect('around', EVERY_FUNCTION);
  let advised = 0;
  return {
    run() {
      const weaver = createWeaver({
        aspectFiles: ['/count.aspect.js'],
        host: {
          read: (path) => (path === '/count.aspect.js' ? aspect : undefined),
          resolve: () => undefined,
          identify: (path) => ({ name: moduleName(path.slice(1)), file: path.slice(1) }),
          packageVersion: () => undefined,
        },
      });
      advised = 0;
      return fixture.map(({ name, text }) => {
        const { code, map, matches } = weaver.weave({
          path: `/${name}`,
          text,
          format: 'commonjs',
          importSpecifier: () => '/count.aspect.js',
        });
        advised += matches.filter(({ skipped }) => !skipped).length;
        return { code, map: JSON.stringify(map ?? {}) };
      });
    },
    workDone: (outputs: Output[]) => summarize(outputs, advised),
  };
};

const codeTransformer: Side<File[]> = async ({ fixture }) => {
  const { create } = await import('@apm-js-collab/code-transformer');
  // It walks the tree once for each config, so a single query is its fastest setting. Only nodes
  // of the source have a `start`, which keeps it from wrapping its own wrappers.
  const config = {
    channelName: 'call',
    module: { name: 'app', versionRange: '*', filePath: /./ },
    astQuery: ':function[start]:not(MethodDefinition[kind="constructor"] > *)',
    functionQuery: { functionName: 'any', kind: 'Sync' as const, index: null },
  };
  return {
    run() {
      const matcher = create([config]);
      return fixture.map(({ name, text }) =>
        matcher.getTransformer('app', '1.0.0', name)!.transform(text, 'cjs'),
      );
    },
    workDone(outputs: Output[]) {
      const wrappers = outputs.flatMap(({ code }) => code.match(/const __apm\$traced =/g) ?? []);
      return summarize(outputs, wrappers.length);
    },
  };
};

export default {
  description: `around advice on the functions of ${Object.keys(FOLDERS).join(', ')}, with maps`,
  prepare: ({ quick }) => readFiles(quick),
  sides: { penweave, 'code-transformer': codeTransformer },
  rounds: 3,
  warmups: 2,
  targets: [{ side: 'penweave', against: 'code-transformer', speedAtLeast: 3 }],
} satisfies Case<File[]>;

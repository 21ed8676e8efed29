import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { installed, readInstalled } from './job.ts';
import type { Job } from './job.ts';

/** Its last line is wrong, which only a real check can tell. */
const MAIN = `import { BehaviorSubject } from './rxjs/internal/BehaviorSubject';
import { filter } from './rxjs/internal/operators/filter';
import { map } from './rxjs/internal/operators/map';
declare global {
  function setTimeout(run: () => void, millis?: number, ...rest: unknown[]): number;
  function clearTimeout(timer: unknown): void;
}
const prices = new BehaviorSubject({ product: 'tea', cents: 650 });
export const labels = prices.pipe(
  filter(({ cents }) => cents > 0),
  map(({ product, cents }) => product + cents.toFixed(2)),
);
labels.subscribe((label) => label.cents);`;

function filesIn(folder: string, pattern: RegExp, as: string): [string, string][] {
  return readdirSync(installed(folder), { recursive: true, encoding: 'utf8' })
    .map((name) => name.replaceAll(sep, '/'))
    .filter((name) => pattern.test(name))
    .map((name) => [`${as}/${name}`, readInstalled(`${folder}/${name}`)]);
}

export const typescript: Job = {
  name: 'typescript',
  description: 'TypeScript 5 checking the types of a part of rxjs',
  packages: { typescript: { installedAs: 'typescript-5', files: /^lib\/typescript\.js$/ } },
  program: `import ts from 'typescript';
const options = {
  strict: true, noEmit: true, skipLibCheck: true, types: [],
  target: ts.ScriptTarget.ES2020, lib: ['lib.es2020.d.ts'],
  module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler,
};
export function job({ files }) {
  const program = ts.createProgram(['/main.ts'], options, {
    fileExists: (path) => path in files,
    readFile: (path) => files[path],
    getSourceFile: (path, how) => path in files ? ts.createSourceFile(path, files[path], how) : undefined,
    getDefaultLibFileName: () => '/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\\n',
  });
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) =>
    [file?.fileName, start, ts.flattenDiagnosticMessageText(messageText, ' ')].join(':'));
  if (!errors.some((error) => error.includes("'cents' does not exist on type 'string'")))
    throw new Error('The check missed the mistake, and found: ' + errors.join('\\n'));
  return { errors, files: program.getSourceFiles().length, types: program.getTypeCount() };
}
export const probe = () => ts.isIdentifierStart(97);`,
  input: () => ({
    files: Object.fromEntries([
      ['/main.ts', MAIN],
      ...filesIn('typescript-5/lib', /^lib\.(?:es5|es201\d|es2020|decorators)\b.*\.d\.ts$/, '/lib'),
      ...filesIn('rxjs/src', /\.ts$/, '/rxjs'),
    ]),
  }),
};

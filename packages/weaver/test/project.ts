import { dirname, join, posix, relative } from 'node:path';
import { transformSync } from 'oxc-transform';
import { createFolder, linkPackages, runNode, writeFiles } from 'penweave-testing';
import { expect } from 'vitest';
import { createWeaver, moduleName } from '../src/index.ts';

const root = '/project';

export const api = `import { after, afterReturning, afterThrowing, around, aspect, before,
  declareAnnotation, declareError, declareParents, declarePrecedence, declareWarning, introduce,
  pointcut } from '@penweave/aspect';`.replaceAll('\n ', '');

/** The text of an aspect file that exports the aspect `A`. */
export const aspectWith = (members: string, prelude = '', options = '') =>
  `${api}\n${prelude}\nexport const A = aspect({ ${members} }${options && `, ${options}`});`;

const outputName = (name: string) => name.replace(/\.([cm]?)tsx?$/, '.$1js');

function hostOf(files) {
  const read = (path) => files[posix.relative(root, path)];
  const manifest = (name) => JSON.parse(files[`node_modules/${name}/package.json`] ?? 'null');
  return {
    read,
    resolve(specifier, importer, purpose) {
      const base = specifier.startsWith('.')
        ? posix.join(posix.dirname(importer), specifier).replace(/\.js$/, '')
        : `${root}/node_modules/${specifier}/index`;
      const endings = ['', '.ts', '.tsx', ...(purpose === 'types' ? ['.d.ts'] : []), '.js'];
      return endings.map((ending) => base + ending).find((path) => read(path) !== undefined);
    },
    identify(path) {
      const file = posix.relative(root, path);
      const [, name, rest] = /^node_modules\/((?:@[^/]+\/)?[^/]+)\/(.*)/.exec(file) ?? [];
      if (!name)
        return { name: moduleName(file), file, package: { name: 'app', version: '1.0.0' } };
      const version = manifest(name)?.version;
      return { name: moduleName(rest, name), file: `${name}/${rest}`, package: { name, version } };
    },
    packageVersion: (name) => manifest(name)?.version,
  };
}

/** Weaves a project that exists only in memory. Files are named from its root. */
export function weaveProject(files: Record<string, string>, options = {}) {
  const names = Object.keys(files).filter((name) => /\.[cm]?[jt]sx?$/.test(name));
  const isAspect = (name) => name.includes('.aspect.');
  const pathsOf = (list) => list.map((name) => `${root}/${name}`);
  const programFiles = names.filter((name) => !isAspect(name));
  const weaver = createWeaver({
    host: hostOf(files),
    aspectFiles: pathsOf(names.filter(isAspect)),
    programFiles: pathsOf(programFiles),
    ...options,
  });
  const results = Object.fromEntries(
    names
      .filter((name) => !isAspect(name) || weaver.mayAffect(`${root}/${name}`))
      .map((name) => {
        const path = `${root}/${name}`;
        const importSpecifier = (aspect) => `./${outputName(relative(dirname(path), aspect))}`;
        const format = /\.c[jt]s$/.test(name) ? 'commonjs' : 'module';
        return [name, weaver.weave({ path, text: files[name], format, importSpecifier })];
      }),
  );
  const matches = Object.values(results).flatMap((result) => result.matches);
  const problems = [
    ...weaver.problems,
    ...Object.values(results).flatMap((result) => result.problems),
    ...weaver.review(matches),
  ].map((problem) => {
    const { path, start, end } = problem.span ?? {};
    const file = path && posix.relative(root, path);
    return { ...problem, file, text: file && files[file].slice(start, end) };
  });
  const output = { ...files };
  for (const [name, { code }] of Object.entries(results)) output[name] = code;
  return { weaver, results, matches, problems, output };
}

/** The join points that a pointcut selects, as they print. */
export function select(pointcut: string, files, options = {}) {
  const aspect = aspectWith(`it: before(${JSON.stringify(pointcut)}, () => {})`);
  const { matches, problems } = weaveProject({ ...files, 'a.aspect.ts': aspect }, options);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return matches.map((match) => match.joinPoint);
}

/** Compiles the files into a real folder and runs `main`. Gives the lines that it printed. */
export async function runFiles(files, { nodeArgs = [], transform = {}, packages = [] } = {}) {
  const dir = createFolder({ 'package.json': { type: 'module' } });
  linkPackages(dir, ['@penweave/aspect', ...packages], import.meta.url);
  for (const [name, text] of Object.entries<string>(files)) {
    if (name.endsWith('.d.ts')) continue;
    const compiled = /\.[cm]?tsx?$/.test(name) ? transformSync(name, text, transform) : undefined;
    expect(compiled?.errors ?? [], text).toEqual([]);
    writeFiles(dir, { [outputName(name)]: compiled?.code ?? text });
  }
  const main = outputName(Object.keys(files).find((name) => name.startsWith('main.'))!);
  const { status, stdout, stderr } = await runNode([...nodeArgs, join(dir, main)]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.split('\n').slice(0, -1);
}

export async function weaveAndRun(files, { nodeArgs = [], transform = {}, ...options } = {}) {
  const { output, problems } = weaveProject(files, options);
  expect(problems.filter(({ severity }) => severity !== 'info')).toEqual([]);
  return runFiles(output, { nodeArgs, transform });
}

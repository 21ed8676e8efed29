import { basename, dirname, resolve } from 'node:path';
import { route } from '@penweave/project/internal';
import { MAP_COMMENT, parseMap } from '@penweave/project/internal/source-maps';
import type { SourceMap } from '@penweave/weaver';
import type { BuildContext } from '../context/build-context.ts';
import type { Unit } from '../plan/unit.ts';
import type { UnitRecord } from '../state/state.ts';
import { wovenMap } from './woven-map.ts';
import type { Woven } from './woven.ts';
import type { Outputs } from './write-output.ts';

/** A unit's copy, byte for byte, and that of the map beside it. */
export function copiedFiles({ path, output = path, map }: Unit): Outputs {
  const files: Outputs = new Map([[output, { from: path }]]);
  return map ? files.set(`${output}.map`, { from: map }) : files;
}

/**
 * Woven JavaScript, with a map that goes on through any that it came with.
 *
 * @param abort Gives the code to write in its place, for a module that must not build.
 */
export function scriptFiles(
  build: BuildContext,
  unit: Unit,
  { code, changed, map, original }: Woven,
  record: UnitRecord,
  abort: () => string | undefined,
): Outputs {
  const { path, output = path } = unit;
  const isReplaced = original !== undefined;
  const isInPlace = output === path;
  const isAsFound = isInPlace || unit.origin === 'dependency';
  const aborting = isAsFound ? undefined : abort();
  if (aborting !== undefined) return new Map([[output, { text: aborting, from: path }]]);
  const files = copiedFiles(unit);
  if (!changed) {
    // Node reads UTF-8 only.
    const text = isAsFound ? undefined : transcoded(build, path, record);
    return text === undefined ? files : files.set(output, { text, from: path });
  }

  const { sourceMap, inlineSourceMap } = build.project.compilerOptions;
  const own = ownMap(build, unit, code);
  // In place, a map would have no source to lead to, and would be a file that the user never had.
  const isWanted = own ?? (!isInPlace && (sourceMap || inlineSourceMap));
  const made = isWanted && wovenMap(map, own, isReplaced, route(dirname(output), path));
  if (!made) return files.set(output, { text: code, from: path });

  const json = JSON.stringify({ version: 3, file: basename(output), ...made });
  const mapPath = `${output}.map`;
  const isInline = !unit.map && (isInPlace || inlineSourceMap || build.plan.writerOf(mapPath));
  const url = isInline
    ? `data:application/json;base64,${Buffer.from(json).toString('base64')}`
    : encodeURI(basename(mapPath));
  const comment = `//# sourceMappingURL=${url}`;
  const text = MAP_COMMENT.test(code)
    ? code.replace(MAP_COMMENT, () => comment)
    : `${code}${code.endsWith('\n') ? '' : '\n'}${comment}\n`;
  files.set(output, { text, from: path });
  return isInline ? files : files.set(mapPath, { text: json });
}

function transcoded(build: BuildContext, path: string, record: UnitRecord): string | undefined {
  const bytes = build.request.files.read(path)?.toString();
  const text = build.textForDisplay(path);
  const isRefused = record.problems.weave?.some(({ id }) => id === 'undecodable-file');
  return isRefused || bytes === text ? undefined : text;
}

/** The map that a script came with, with its sources named from where the script is going. */
function ownMap(
  build: BuildContext,
  { path, output = path, map }: Unit,
  code: string,
): SourceMap | undefined {
  const inline = /^data:[^,]*;base64,(.*)/.exec(MAP_COMMENT.exec(code)?.[1] ?? '')?.[1];
  const bytes = inline ? Buffer.from(inline, 'base64') : map && build.request.files.read(map);
  return bytes
    ? parseMap(bytes, (source) => route(dirname(output), resolve(dirname(path), source)))
    : undefined;
}

import { basename, dirname } from 'node:path';
import { asCommentUrl, MAP_COMMENT } from '@penweave/project/internal/source-maps';
import type { BuildContext } from '../context/build-context.ts';
import type { Services } from '../context/services.ts';
import type { Unit } from '../plan/unit.ts';
import type { UnitRecord } from '../state/state.ts';
import { ownMapOf, sourceName } from './own-map.ts';
import { displacedUrl, wovenMap } from './woven-map.ts';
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
  services: Services,
  unit: Unit,
  { code, changed, map, original }: Woven,
  abort: () => string | undefined,
): Outputs {
  const { build, findings } = services;
  const { path, output = path } = unit;
  const record = findings.records.get(path)!;
  const isReplaced = original !== undefined;
  const isInPlace = output === path;
  const isAsFound = isInPlace || unit.origin === 'dependency';
  const aborting = isAsFound ? undefined : abort();
  if (aborting !== undefined) return new Map([[output, { text: aborting, from: path }]]);
  const files = copiedFiles(unit);
  if (!changed) {
    findings.report('map', [path], []);
    // Node reads UTF-8 only.
    const text = isAsFound ? undefined : transcoded(build, path, record);
    return text === undefined ? files : files.set(output, { text, from: path });
  }

  const { sourceMap, inlineSourceMap } = build.project.compilerOptions;
  const found = ownMapOf(services, unit, original ?? build.text(path)!);
  const place = (source: string): string => sourceName(dirname(output), source);
  const own = found.map && { ...found.map, sources: found.map.sources.map(place) };
  // In place, the comment gives way to an inline map, and must come back when the weave goes.
  const elsewhere = isInPlace && !unit.map && found.files.length > 0 ? found.url : undefined;
  const displaced = displacedUrl(own) ?? elsewhere;
  // In place, a map would have no source to lead to, and would be a file that the user never had.
  const isWanted = own ?? (!isInPlace && (sourceMap || inlineSourceMap));
  const made = isWanted && wovenMap(map, own, isReplaced, place(path), displaced);
  if (!made) return files.set(output, { text: code, from: path });

  const json = JSON.stringify({ version: 3, file: basename(output), ...made });
  const mapPath = `${output}.map`;
  const isInline = !unit.map && (isInPlace || inlineSourceMap || build.plan.writerOf(mapPath));
  const url = isInline
    ? `data:application/json;base64,${Buffer.from(json).toString('base64')}`
    : asCommentUrl(basename(mapPath));
  const comment = `//# sourceMappingURL=${(!map && displaced) || url}`;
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

import { isAbsolute } from 'node:path';
import { route } from '@penweave/project/internal';
import { asRelativeUrl, hasScheme, readOwnMap } from '@penweave/project/internal/source-maps';
import type { OwnMap } from '@penweave/project/internal/source-maps';
import type { Services } from '../context/services.ts';
import type { Unit } from '../plan/unit.ts';

/** Reads the map that a unit came with. Its record keeps the warnings, and the files looked for. */
export function ownMapOf({ build, findings }: Services, unit: Unit, text: string): OwnMap {
  const read = (path: string): Buffer | undefined => build.request.files.read(path);
  const own = readOwnMap(unit.path, text, { read, beside: unit.map });
  findings.report('map', [unit.path], own.problems);
  findings.records.get(unit.path)!.mapFiles = own.files.length > 0 ? own.files : undefined;
  return own;
}

/** How a map names a source, which is an absolute path or a URL. */
export function sourceName(from: string, source: string): string {
  return hasScheme(source) || !isAbsolute(source) ? source : asRelativeUrl(route(from, source));
}

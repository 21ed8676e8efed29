import type { ModuleName, SiteTable } from './format.ts';
import { filled } from './intrinsics.ts';
import { moduleNameOf, parseSite, type Site } from './site.ts';

/** The sites of a file's functions. */
export interface Sites {
  readonly count: number;
  at(index: number): Site;
}

/** Nothing is parsed before it is asked for: most functions of a large library never run. */
export function createSites(table: SiteTable, file: string, module: ModuleName): Sites {
  const sites = filled<Site | undefined>(table.length, undefined);
  const name = moduleNameOf(file, module);
  const parse = (index: number): Site =>
    parseSite(table[index]!, file, name, (site) => (sites[index] = site));
  return { count: table.length, at: (index) => sites[index] ?? parse(index) };
}

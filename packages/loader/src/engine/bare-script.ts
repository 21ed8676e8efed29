import { extname } from 'node:path';
import type { OnDemandWeaver, WovenModule } from '@penweave/project';

/** The weaver knows a language by its extension, so a command that has none is lent `.js`. */
export function weaveAnyScript(
  weaver: OnDemandWeaver,
  ...[path, text, describe]: Parameters<OnDemandWeaver['weave']>
): WovenModule {
  if (extname(path) !== '' || !weaver.admits(path)) return weaver.weave(path, text, describe);
  const lent = `${path}.js`;
  const { map, ...woven } = weaver.weave(lent, text, describe);
  const sources = map?.sources.map((source) => (source === lent ? path : source));
  return { ...woven, map: map && { ...map, sources: sources! } };
}

const HEADERS_KEY = /^(?:raw)?(?:headers|trailers)$/i;
const USUAL_HEADER = /^(?:host|connection|content-type|:authority|:status)$/i;

/**
 * Whether a list alternates names and values: raw headers, or one of a list of entries. Not every
 * list with a redacted name in it does, as `['password', 'email']` shows.
 *
 * @param key What the list stands under.
 */
export function hasNamedItems(list: unknown[], key: string | undefined, parent: unknown): boolean {
  if (list.length % 2 !== 0 || list.length === 0) return false;
  if (list.length === 2 && typeof list[0] === 'string' && Array.isArray(parent)) return true;
  if (typeof list[0] !== 'string' && !ArrayBuffer.isView(list[0])) return false;
  if (key !== undefined && HEADERS_KEY.test(key)) return true;
  return list.some(
    (item, at) => at % 2 === 0 && typeof item === 'string' && USUAL_HEADER.test(item),
  );
}

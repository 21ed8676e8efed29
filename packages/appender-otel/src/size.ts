const NUMBER_BYTES = 8;
const NOT_ASCII = /\P{ASCII}/u;

/** About how many bytes plain data takes when it is exported. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string')
    return NOT_ASCII.test(value) ? new TextEncoder().encode(value).length : value.length;
  if (typeof value !== 'object' || value === null) return NUMBER_BYTES;
  let size = 0;
  for (const [key, member] of Object.entries(value)) size += key.length + sizeOf(member);
  return size;
}

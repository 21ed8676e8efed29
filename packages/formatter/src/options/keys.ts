/**
 * Makes keys that differ in one part, and keeps them. A key that is put together anew each time
 * has to be hashed each time, which is slow in a rule that runs for every call or list.
 */
export function keysLike<Prefix extends string, Suffix extends string = ''>(
  prefix: Prefix,
  suffix?: Suffix,
): <Part extends string>(part: Part) => `${Prefix}${Part}${Suffix}` {
  const made = new Map<string, string>();
  return (part) => {
    if (!made.has(part)) made.set(part, prefix + part + (suffix ?? ''));
    return made.get(part) as never;
  };
}

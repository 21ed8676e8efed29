/** Refuses an unknown key, which would otherwise leave code unwoven in silence. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  known: readonly (keyof Options & string)[],
): void {
  const unknown = Object.keys(options).find((key) => !known.some((name) => name === key));
  if (unknown === undefined) return;
  throw new TypeError(
    `"${unknown}" is not an option of ${owner}. The options are: ${known.join(', ')}. ` +
      'A setting of penweave.json goes inside "config".',
  );
}

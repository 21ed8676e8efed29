/**
 * Turns the arguments of a console call into those of a pen call with the same meaning. The values
 * stay values, so that pen redacts them and keeps an error among them as the record's error.
 */
export function toPenArguments(args: readonly unknown[]): unknown[] {
  const [first, ...values] = args;
  if (typeof first !== 'string') {
    // Left in first place, an object would be taken for fields and a function would be called.
    return args.length === 0 ? [''] : [`%${letterFor(first)}${placeholders(values, 1)}`, ...args];
  }
  if (values.length === 0) return [first];

  let next = 0;
  const format = first.replaceAll(/%([%sdifjoOc]?)/g, (_, letter: string) => {
    if (letter === '%') return '%%';
    if (letter === '' || next === values.length) return `%%${letter}`;
    const index = next++;
    if (letter === 'c') return '%.0s';
    if (letter === 'j') return '%j';
    if (letter === 'o' || letter === 'O') return '%O';
    if (letter !== 's') values[index] = toNumber(letter, values[index]);
    return '%s';
  });
  const rest = placeholders(values.slice(next), next);
  return [format + (first === '' ? rest.trimStart() : rest), ...values];
}

/** `console` inspects an object that has no place in the format, and never calls its `toString`. */
function letterFor(value: unknown): string {
  return typeof value === 'object' && !(value instanceof Error) ? 'O' : 's';
}

/** Errors get no place: pen makes the first the record's, and appends any others in full. */
function placeholders(values: readonly unknown[], firstAt: number): string {
  // A format can number no more than these, and pen appends the rest.
  return values
    .slice(0, 999 - firstAt)
    .map((value, at) => (value instanceof Error ? '' : ` %${firstAt + at + 1}$${letterFor(value)}`))
    .join('');
}

function toNumber(letter: string, value: unknown): number | string {
  if (typeof value === 'bigint' && letter !== 'f') return `${value}n`;
  try {
    if (letter === 'd') return Number(value);
    return letter === 'i' ? Number.parseInt(String(value)) : Number.parseFloat(String(value));
  } catch {
    return NaN;
  }
}

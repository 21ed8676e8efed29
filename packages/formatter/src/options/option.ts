/** One of Eclipse's options that has an effect here. */
export interface Option<T> {
  /** Eclipse's default. */
  value: T;
  /** What it does to TypeScript, in Markdown. */
  effect: string;
  /** The values that it takes, in words. */
  takes: string;
  /** The value that a profile's text stands for, if the text is valid. */
  read(text: string): T | undefined;
}

const SWITCHES = new Map([
  ['true', true],
  ['false', false],
  ['insert', true],
  ['do not insert', false],
]);

export function flag(value: boolean, effect: string): Option<boolean> {
  const read = (text: string): boolean | undefined => SWITCHES.get(text.toLowerCase());
  return { value, effect, takes: 'true, false, "insert" or "do not insert"', read };
}

export function count(value: number, effect: string, least = 0, most = 2 ** 31): Option<number> {
  const read = (text: string): number | undefined =>
    /^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? Number(text)
      : undefined;
  const range = most < 2 ** 31 ? `from ${least} to ${most}` : `of ${least} or more`;
  return { value, effect, takes: `a whole number ${range}`, read };
}

export function choice<const T extends string>(
  choices: readonly T[],
  value: NoInfer<T>,
  effect: string,
): Option<T> {
  const read = (text: string): T | undefined => choices.find((one) => one === text.toLowerCase());
  return { value, effect, takes: `one of ${choices.join(', ')}`, read };
}

export function words(value: string, effect: string): Option<string> {
  return { value, effect, takes: 'any text', read: (text) => text };
}

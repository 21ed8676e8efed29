import { expect } from 'vitest';

/**
 * Compares lines with a file in ../api. `npm run api` updates those files; a line that goes or
 * changes there is a break, unless the new one accepts all that the old one did.
 */
export function expectReport(name: string, lines: string[]): Promise<void> {
  return expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`../api/${name}.txt`);
}

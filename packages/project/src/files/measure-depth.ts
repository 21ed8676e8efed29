// A program: prints the depth of the syntax tree of its standard input, given a file name.
import { text } from 'node:stream/consumers';
import { parse } from '@penweave/problems/internal/syntax';

let level: object[] = [parse(process.argv[2]!, await text(process.stdin)).program];
let depth = 0;
for (; level.length > 0; depth++) {
  const next: object[] = [];
  for (const node of level) {
    for (const child of Object.values(node).flat()) {
      if (typeof child === 'object' && child !== null) next.push(child);
    }
  }
  level = next;
}
process.stdout.write(`${depth}`);

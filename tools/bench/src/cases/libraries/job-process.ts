// The process that is timed. It prints a line for each step that it is asked for.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

const [main, input, ...steps] = process.argv.slice(2);
const { job, adviceRuns } = await import(pathToFileURL(main!).href);
if (steps.includes('job'))
  console.log(JSON.stringify(job(JSON.parse(readFileSync(input!, 'utf8')))));
if (steps.includes('count')) console.log(String(adviceRuns()));

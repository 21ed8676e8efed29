import { copyFileSync } from 'node:fs';

// Under pnpm a project sees only this package, so `$schema` must be able to point into it.
const schema = new URL(import.meta.resolve('@penweave/build/schema.json'));
copyFileSync(schema, new URL('../dist/schema.json', import.meta.url));
const logging = new URL(import.meta.resolve('@penweave/pen/logging.schema.json'));
copyFileSync(logging, new URL('../dist/logging.schema.json', import.meta.url));

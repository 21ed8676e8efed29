import { copyFileSync } from 'node:fs';
import { bundle } from 'penweave-bundling';

const EXPORTED = ['index', 'internal', 'receipt'];
const LOADED_BY_PATH = ['coordinator', 'phases/index', 'processors/worker'];

await bundle([...EXPORTED, ...LOADED_BY_PATH], ['@penweave/project/internal/stamp']);

// A config's `$schema` may point into this package.
copyFileSync(new URL(import.meta.resolve('@penweave/project/schema.json')), 'schema.json');

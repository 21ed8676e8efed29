// Completes the manifest of each package, and gives the root the entry points of `penweave`.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { completeManifest } from './complete-manifest.js';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const write = (file, manifest) => writeFileSync(file, `${JSON.stringify(manifest, null, 2)}\n`);

for (const file of readdirSync('packages').map((folder) => `packages/${folder}/package.json`))
  if (existsSync(file)) write(file, completeManifest(read(file)));

const { exports, typesVersions, engines } = read('packages/penweave/package.json');
write('package.json', { ...read('package.json'), exports, typesVersions, engines });

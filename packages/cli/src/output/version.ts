import { createRequire } from 'node:module';

export function version(): string {
  const manifest = createRequire(import.meta.url)('@penweave/cli/package.json');
  return `Penweave ${manifest.version} (Node ${process.versions.node}, ${process.platform}-${process.arch})`;
}

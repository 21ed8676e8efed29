import { createRequire } from 'node:module';

export function version(): string {
  const manifest = createRequire(import.meta.url)('@penweave/cli/package.json');
  const { versions, platform, arch } = process;
  return `Penweave ${manifest.version} (Node ${versions.node}, ${platform}-${arch})`;
}

// `@sparticuz/chromium` unpacks itself into the shared temporary folder, whatever its version, and
// its libraries only on AWS Lambda. So only its archives are used.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import type { LaunchOptions } from 'playwright-core';
import { extract } from 'tar';

const CACHE = join(import.meta.dirname, '../node_modules/.cache');

/** The package holds a browser for this platform alone. */
export const hasPackagedChromium = process.platform === 'linux' && process.arch === 'x64';

/** Unpacks at the first call after an install. Of the system it takes only glibc and libgcc. */
export async function packagedChromium(): Promise<LaunchOptions> {
  const root = join(createRequire(import.meta.url).resolve('@sparticuz/chromium'), '../../..');
  const { version } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
  const dir = join(CACHE, `chromium-${version}`);
  if (!fs.existsSync(dir)) await unpack(join(root, 'bin'), dir);
  return {
    executablePath: join(dir, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(dir, 'lib'), FONTCONFIG_PATH: dir },
  };
}

/** Test files run side by side, so the folder appears whole or not at all. */
async function unpack(archives: string, dir: string): Promise<void> {
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${dir}-`);
  const inflate = (name: string, to: NodeJS.WritableStream): Promise<void> =>
    pipeline(fs.createReadStream(join(archives, `${name}.br`)), createBrotliDecompress(), to);
  try {
    await inflate('chromium', fs.createWriteStream(join(draft, 'chromium'), { mode: 0o755 }));
    for (const name of ['al2023.tar', 'swiftshader.tar', 'fonts.tar']) {
      const file = join(draft, name);
      await inflate(name, fs.createWriteStream(file));
      await extract({ file, cwd: draft, preserveOwner: false });
      fs.rmSync(file);
    }
    const fonts = `<fontconfig><dir>${dir}/fonts</dir><cachedir>${dir}/cache</cachedir></fontconfig>`;
    fs.writeFileSync(join(draft, 'fonts.conf'), fonts);
    fs.renameSync(draft, dir);
  } catch (error) {
    fs.rmSync(draft, { recursive: true, force: true });
    if (!fs.existsSync(dir)) throw error;
  }
}

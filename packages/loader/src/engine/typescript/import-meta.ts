import { parse } from '@penweave/problems/internal/syntax';

const META =
  'function __pwMeta() { return (__pwMeta.value ??= { filename: __filename, dirname: __dirname, ' +
  'url: module.require("node:url").pathToFileURL(__filename).href }); }';

/** Lets CommonJS use `import.meta`, as tsx does where it runs an ES module as CommonJS. */
export function withImportMeta(code: string): string {
  if (!code.includes('import.meta')) return code;
  const { importMetas } = parse('compiled.js', code, { needsTree: false }).module;
  if (importMetas.length === 0) return code;
  const between = [{ end: 0 }, ...importMetas].map(({ end }, index) =>
    code.slice(end, importMetas[index]?.start),
  );
  // Of the same length, so that the source map holds.
  return `${between.join('__pwMeta() ')}\n${META}\n`;
}

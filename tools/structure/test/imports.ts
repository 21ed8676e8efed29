import { parseSync, Visitor } from 'oxc-parser';

/** What the TypeScript files among these import or re-export, types included. */
export function importsOf(files: Record<string, string>) {
  return Object.entries(files)
    .filter(([file]) => file.endsWith('.ts'))
    .flatMap(([file, text]) => {
      const { module, program } = parseSync(file, text);
      const all = [
        ...module.staticImports,
        ...module.staticExports.flatMap(({ entries }) => entries),
        ...module.dynamicImports,
      ];
      const written = all.flatMap(({ moduleRequest: at, entries }) => {
        const specifier = at && /^['"](.+)['"]$/.exec(text.slice(at.start, at.end))?.[1];
        const isType = entries?.length > 0 && entries.every((entry) => entry.isType);
        return specifier ? { file, specifier, isType } : [];
      });
      // The parser's list of imports lacks `import('./a.ts').A`.
      if (/\bimport\(/.test(text)) {
        const TSImportType = ({ source }) =>
          written.push({ file, specifier: source.value, isType: true });
        new Visitor({ TSImportType }).visit(program);
      }
      return written;
    });
}

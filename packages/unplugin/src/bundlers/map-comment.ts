import type { NativeBuildContext } from 'unplugin';

/** esbuild-loader drops the map of the loader before it, but follows one that is in the text. */
export function mapComment(context: NativeBuildContext | undefined, map: object): string {
  const loaders = context?.framework === 'webpack' ? context.loaderContext?.loaders : undefined;
  if (!loaders?.some(({ path }) => /[\\/]esbuild-loader[\\/]/.test(path))) return '';
  const encoded = Buffer.from(JSON.stringify(map)).toString('base64');
  return `\n//# sourceMappingURL=data:application/json;base64,${encoded}\n`;
}

import type { DependencyList } from './dependency-list.ts';

const SEPARATOR = String.raw`[\\/]`;
const MODULES = `${SEPARATOR}node_modules${SEPARATOR}`;

const literal = (path: string): string =>
  path
    .split(/[\\/]/)
    .map((part) => part.replaceAll(/[$()*+.?[\]^{|}]/g, String.raw`\$&`))
    .join(SEPARATOR);

/**
 * For a host that chooses files by a regular expression: the source of one that takes all the code
 * that may be woven, and little else.
 *
 * @param own The project's folders and files.
 */
export function wantedPattern(own: readonly string[], dependencies: DependencyList): string {
  const code = String.raw`.*\.[cm]?[jt]sx?$`;
  if (dependencies === 'all') return `^${code}`;
  const places = [
    ...[...own, ...dependencies.folders].map(literal),
    ...dependencies.names.map(
      (name) =>
        `.*${MODULES}${name
          .split('*')
          .map(literal)
          .join(String.raw`[^\\/]*`)}`,
    ),
  ];
  return `^(?=${code})(?:${places.join('|')})(?=${SEPARATOR}|$)(?!.*${MODULES})`;
}

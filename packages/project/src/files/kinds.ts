export const isDeclaration = (path: string): boolean => /\.d\.(?:[^./\\]+\.)?[cm]?ts$/.test(path);
export const isJavaScript = (path: string): boolean => /\.[cm]?js$/.test(path);

/** TypeScript, JSX or JavaScript that runs, which a declaration file does not. */
export function isCode(path: string): boolean {
  return /\.(?:[cm]?[jt]s|[jt]sx)$/.test(path) && !isDeclaration(path);
}

export const isAspectFile = (path: string): boolean => /\.aspect\.(?:m?[jt]s)$/.test(path);

/** The name of a source's JavaScript: `a.mts` gives `a.mjs`. */
export function compiledName(path: string, keepJsx = false): string {
  return path.replace(/\.([cm]?)[jt]s(x?)$/, (_, kind, x) => `.${kind}js${keepJsx ? x : ''}`);
}

/** The name of a source's declarations: `a.mts` gives `a.d.mts`. */
export function declarationName(path: string): string {
  return path.replace(/\.([cm]?)[jt]sx?$/, '.d.$1ts');
}

/** The TypeScript file that declarations are named for: `a.d.mts` gives `a.mts`. */
export const declaredName = (path: string): string => path.replace(/\.d(\.[cm]?ts)$/, '$1');

/** The file in the first source root that holds the types of introduced members. */
export const AUGMENTATIONS_FILE = 'penweave-env.d.ts';

/** The folder in the project root that holds what builds remember. */
export const STATE_FOLDER = '.penweave';

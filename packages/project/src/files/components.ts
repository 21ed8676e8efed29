// The scripts of a Vue or Svelte component are woven under a path of their own, whose extension
// gives their language. No real file has it: `Cart.svelte.ts` may well lie beside `Cart.svelte`.

const COMPONENT = /\.(vue|svelte)$/;
const SCRIPTS = /\.penweave-scripts\.(vue|svelte)\.[jt]sx?$/;

export const isComponent = (path: string): boolean => COMPONENT.test(path);

export function scriptsPath(component: string, extension: string): string {
  return component.replace(COMPONENT, `.penweave-scripts.$1.${extension}`);
}

/** The component whose scripts a path stands for, or else the path itself. */
export const fileBehind = (path: string): string => path.replace(SCRIPTS, '.$1');

/** A component's module is named without its extension, as any other is. */
export const asScript = (path: string): string => path.replace(COMPONENT, '.js');

// The names that a program has without importing them, in Node or in a browser.
import { builtinModules } from 'node:module';
import library from './lib-names.json' with { type: 'json' };

export interface PlatformNames {
  /** Global types, values and functions. */
  globals: ReadonlySet<string>;
  /** The members of any of them. */
  members: ReadonlySet<string>;
  modules: ReadonlySet<string>;
}

/** Not all of them, since loading an experimental or deprecated one prints a warning. */
const commonModules =
  'async_hooks buffer child_process crypto dgram dns events fs fs/promises http https net os path ' +
  'readline stream timers tls url util v8 vm worker_threads zlib';

let names: PlatformNames | undefined;
let exported: ReadonlySet<string> | undefined;

export function platformNames(): PlatformNames {
  return (names ??= {
    globals: new Set([
      ...library.globals.join(' ').split(' '),
      ...Object.getOwnPropertyNames(globalThis),
      ...'NodeJS require module exports'.split(' '),
    ]),
    members: new Set(library.members.join(' ').split(' ')),
    modules: new Set(builtinModules.flatMap((name) => name.replace(/^node:/, '').split('/'))),
  });
}

/** What Node's modules export, for a project that does not have their typings. */
export function nodeExports(): ReadonlySet<string> {
  return (exported ??= new Set(
    commonModules.split(' ').flatMap((name) => Object.keys(process.getBuiltinModule(name) ?? {})),
  ));
}

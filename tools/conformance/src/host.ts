// What test262 asks of the program that runs it. There are no agents, so tests of those fail.
import v8 from 'node:v8';
import vm from 'node:vm';

/** A value that only a flag of the engine's gives. Tests do not see the flag. */
function underFlag(flag: string, source: string): unknown {
  v8.setFlagsFromString(`--${flag}`);
  const value: unknown = vm.runInNewContext(source);
  v8.setFlagsFromString(`--no-${flag}`);
  return value;
}

const gc = underFlag('expose-gc', 'gc');
const IsHTMLDDA = underFlag('allow-natives-syntax', '%GetUndetectable()');

function detachArrayBuffer(buffer: ArrayBuffer & { detached?: boolean }): void {
  if (!buffer.detached) structuredClone(buffer, { transfer: [buffer] });
}

export function createRealm(globals: object): vm.Context {
  // A real global object, without the interceptors that would change how declarations behave.
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  const $262 = {
    global: context,
    createRealm: (): unknown => createRealm(globals).$262,
    evalScript: (source: string): unknown => vm.runInContext(source, context),
    detachArrayBuffer,
    gc,
    IsHTMLDDA,
  };
  for (const [name, value] of Object.entries({ ...globals, $262 })) {
    Object.defineProperty(context, name, { value, writable: true, configurable: true });
  }
  return context;
}

import { environment, fs, path as paths } from '../runtime/platform.ts';
import { at, Fault, isTable } from './fault.ts';
import type { Path } from './fault.ts';

const LOOKUP = /\$(\$?)\{([^}]*)\}/g;
const WHOLE_JSON = /^\$\{json:([^}]*)\}$/;

/**
 * Fills in what a file's strings ask for: `${NAME}` or `${NAME:-default}` from the environment,
 * `${json:NAME}` for a value that is no string, and `${file:path}` for a file's text.
 */
export function withLookups(value: unknown, folder: string, path: Path = []): unknown {
  if (Array.isArray(value))
    return value.map((item, index) => withLookups(item, folder, [...path, index]));
  if (isTable(value)) {
    const entries = Object.entries(value);
    return Object.fromEntries(
      entries.map(([key, member]) => [key, withLookups(member, folder, [...path, key])]),
    );
  }
  if (typeof value !== 'string') return value;
  const whole = WHOLE_JSON.exec(value)?.[1];
  if (whole !== undefined) return jsonVariable(path, whole);
  return value.replaceAll(LOOKUP, (source, escape: string, wanted: string) => {
    if (escape) return source.slice(1);
    if (!wanted.startsWith('file:')) return variable(path, wanted);
    const file = paths.resolve(folder, wanted.slice('file:'.length));
    return at(path, {}, () => fs.readFileSync(file, 'utf8')).replace(/^\uFEFF|\r?\n$/g, '');
  });
}

function variable(path: Path, wanted: string): string {
  const [, name, fallback] = /^([A-Za-z_]\w*)(?::-(.*))?$/s.exec(wanted) ?? [];
  if (name === undefined) {
    const forms = '${NAME}, ${NAME:-default}, ${file:path}, or ${json:NAME} as the whole string';
    throw new Fault(path, `\${${wanted}} is no lookup. Write ${forms}. $\${ gives a plain \${.`);
  }
  const found = environment(name) ?? fallback;
  if (found !== undefined) return found;
  const fix = `Set it, or give a default, as in \${${name}:-value}.`;
  throw new Fault(path, `The environment variable ${name} is not set. ${fix}`);
}

function jsonVariable(path: Path, wanted: string): unknown {
  const text = variable(path, wanted);
  try {
    return JSON.parse(text);
  } catch {
    throw new Fault(path, `\${json:${wanted}} must give JSON, such as a number, true or false.`);
  }
}

import type { Appender } from '../appenders/appender.ts';
import { DefaultErrorHandler } from '../appenders/default-error-handler.ts';
import { Cleanup } from '../appenders/file/cleanup.ts';
import { FileAppender } from '../appenders/file/file-appender.ts';
import { Rollover } from '../appenders/file/rollover.ts';
import { withMethod } from '../options/check.ts';
import { DateFormatTimestamp } from '../time/timestamp.ts';
import { at, eachAt, Fault, isTable, tableAt } from './fault.ts';
import type { Path, Table } from './fault.ts';
import { classOf, KINDS } from './kinds.ts';
import type { KindName } from './kinds.ts';

const NAMED_KINDS = ['formatters', 'filters', 'appenders'] as const;
const UNDER_WAY = {};

/** Makes objects of one configuration's definitions. Each that has a name is made once. */
export class Assembler {
  /** Those that it made, each after those that it uses. */
  readonly appenders: Appender[] = [];
  readonly #configuration: Table;
  readonly #named = new Map<string, unknown>();

  constructor(configuration: Table) {
    this.#configuration = configuration;
  }

  /** Also those that nothing uses, so that a mistake shows now and not at a later edit. */
  makeAllNamed(): void {
    for (const kind of NAMED_KINDS) {
      for (const name of Object.keys(this.#definitions(kind))) this.#byName(kind, [], name);
    }
  }

  /** A copy of options, with objects in place of the names and definitions among them. */
  options(path: Path, options: Table): Table {
    const entries = Object.entries(options).map(([key, value]) => [
      key,
      value === undefined ? value : this.option([...path, key], value),
    ]);
    return Object.fromEntries(entries) as Table;
  }

  /** The last key of the path says what the value is, in whichever class's options. */
  option(path: Path, value: unknown): unknown {
    switch (path.at(-1)) {
      case 'formatter':
        return this.#one('formatters', path, value);
      case 'internalAppender':
      case 'backupAppender':
        return this.#one('appenders', path, value);
      case 'appenders':
        return this.#list('appenders', path, value);
      case 'filters':
        return this.#list('filters', path, value);
      case 'errorHandler':
        return isReady(value, 'process') ? value : this.#make(path, DefaultErrorHandler, value);
      case 'timestamp':
        return isTable(value) && !isReady(value, 'getTimestamp')
          ? this.#make(path, DateFormatTimestamp, value)
          : value;
      default:
        return value;
    }
  }

  #list(kind: KindName, path: Path, list: unknown): unknown[] {
    return eachAt(path, list, (place, item) => this.#one(kind, place, item));
  }

  #one(kind: KindName, path: Path, value: unknown): unknown {
    return typeof value === 'string'
      ? this.#byName(kind, path, value)
      : this.#define(kind, path, value);
  }

  #definitions(kind: KindName): Table {
    return tableAt([kind], this.#configuration[kind] ?? {});
  }

  #byName(kind: KindName, path: Path, name: string): unknown {
    const key = `${kind}.${name}`;
    const known = this.#named.get(key);
    if (known === UNDER_WAY) throw new Fault(path, `"${name}" would pass records to itself.`);
    if (known) return known;
    const definitions = this.#definitions(kind);
    this.#named.set(key, UNDER_WAY);
    if (Object.hasOwn(definitions, name)) {
      this.#named.set(key, this.#define(kind, [kind, name], definitions[name]));
    } else if (Object.hasOwn(KINDS[kind].types, name)) {
      this.#named.set(key, this.#define(kind, path, { type: name }));
    } else {
      const names = new Set([definitions, KINDS[kind].types].flatMap(Object.keys));
      const fix = `Define it, or use one of ${[...names].join(', ')}.`;
      throw new Fault(path, `Nothing is named "${name}". ${fix}`);
    }
    return this.#named.get(key);
  }

  #define(kind: KindName, path: Path, definition: unknown): unknown {
    if (isReady(definition, KINDS[kind].method)) return definition;
    const { type, ...options } = tableAt(path, definition);
    const Class = at(path, definition, () => classOf(kind, type));
    if (kind !== 'appenders') return this.#make(path, Class, options);
    if (Class === FileAppender) {
      for (const key of ['rollover', 'cleanup'] as const) {
        if (options[key] !== undefined) options[key] = this.#rules(key, path, options[key]);
      }
    }
    const appender = this.#make(path, Class, options) as Appender;
    this.appenders.push(at(path, {}, () => withMethod('An appender', appender, 'publish')));
    return appender;
  }

  #rules(kind: 'rollover' | 'cleanup', owner: Path, given: unknown): object {
    const path = [...owner, kind];
    const options = tableAt(path, given);
    const rules = eachAt([...path, 'rules'], options.rules, (place, rule) =>
      this.#define(kind, place, rule),
    );
    return this.#make(path, kind === 'rollover' ? Rollover : Cleanup, { ...options, rules });
  }

  #make(path: Path, Class: new (options: never) => object, given: unknown): object {
    const options = this.options(path, tableAt(path, given));
    return at(path, options, () => new Class(options as never));
  }
}

/** Code may give the object itself, or for a filter or an error handler just its function. */
function isReady(value: unknown, method: string): boolean {
  return typeof value === 'function' || (isTable(value) && typeof value[method] === 'function');
}

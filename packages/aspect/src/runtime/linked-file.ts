import type { Bindings } from './bindings.ts';
import type { AdviceLayer } from './chain.ts';
import { type Entry, inPlaceEntry, restrictedPoint, wrappingEntry } from './entries.ts';
import type { AdviceStep, Chain, Form, ModuleName, Reads, Roles, SiteTable } from './format.ts';
import {
  inPlaceOf,
  InPlacePoint,
  nest,
  passOn,
  type Start,
  startAround,
  startOf,
  takeResult,
} from './in-place.ts';
import { append, apply, matches, newList, textOf, toArray } from './intrinsics.ts';
import { DeferredDefault, unpacking } from './parameters.ts';
import type { Arguments, Body, Point } from './point.ts';
import { callingAgain, type Flag, gatedEntry } from './gated.ts';
import { createSites, type Sites } from './site-table.ts';
import { WovenFile } from './woven-file.ts';

/** What cannot be a last act. It is narrow, since a minifier may move any code into the advice. */
const goesOn = /\$later\b|proceed\(\)[\s;]*\}\s*(?:catch|finally)\b|[^=!<>]=\s*[\w$]+\.proceed\(/;

/** The runtime of a file in format 2. Woven code uses these members by name. */
export class LinkedFile extends WovenFile {
  /** The join point of advice that reads nothing of it. */
  readonly blank: Point;
  readonly #bindings: Bindings;
  readonly #chains: Chain[];
  readonly #sites: Sites;

  constructor(
    file: string,
    module: ModuleName,
    bindings: Bindings,
    chains: Chain[],
    table: SiteTable,
  ) {
    super(file, module, bindings, chains);
    this.#bindings = bindings;
    this.#chains = chains;
    this.#sites = createSites(table, file, module);
    this.blank = restrictedPoint(undefined, this.#readsMore);
  }

  readonly #readsMore = (): Error =>
    this.#bindings.outdated('some advice now reads more of its join point');

  /**
   * Gives the entry for a chain.
   *
   * @param install Makes the file's functions call an entry from now on. It is not called while an
   * aspect of the chain is loading.
   * @param types Given, with `setFlag`, if those functions test a flag first: see `gated.ts`.
   */
  link(
    index: number,
    form: Form,
    reads: Reads,
    roles: Roles,
    install: (entry: Entry) => void,
    types?: number[],
    setFlag?: Flag['set'],
  ): Entry {
    const chain = this.#chains[index]!;
    const steps = this.#bindings.steps(chain);
    const isComplete = steps.length === chain.length;
    let entry =
      form === 'wrap'
        ? wrappingEntry(steps, this.#sites)
        : this.#inPlace(chain, form, reads, roles);
    if (types && isComplete) {
      const inPlace = inPlaceOf((steps[0] as AdviceLayer).run);
      if (inPlace) entry = gatedEntry(entry, inPlace, this.#sites, { types, set: setFlag! });
    }
    if (form === 'again') entry = callingAgain(entry);
    if (isComplete) install(entry);
    return entry;
  }

  /** What advice has returned in place of running the body. */
  result(): unknown {
    return takeResult();
  }

  apply(callee: Body, self: unknown, args: Arguments): unknown {
    return apply(callee, self, args);
  }

  /** @param required Values beyond this number that are `undefined`, at the end, are left out. */
  join(first: Arguments, rest: Arguments, required?: number): unknown[] {
    if (first.length === 0) return toArray(rest);
    const all = append(append(newList(), first), rest);
    const least = rest.length > 0 ? all.length : (required ?? all.length);
    while (all.length > least && all[all.length - 1] === undefined) all.length--;
    return toArray(all);
  }

  defer(evaluate: () => unknown): unknown {
    return new DeferredDefault(evaluate);
  }

  resolve(value: unknown): unknown {
    return DeferredDefault.resolve(value);
  }

  unpacking(body: Body, current: () => Arguments, bind: Body, bound: Arguments): Body {
    return unpacking(body, current, bind, bound);
  }

  #inPlace(chain: Chain, form: Form, reads: Reads, roles: Roles): Entry {
    let start: Start | undefined;
    for (let index = chain.length - 1; index >= 0; index--) {
      const step = this.#bindings.step(chain[index]!) as AdviceLayer | undefined;
      if (!step) continue;
      const title = this.#bindings.title(chain[index] as AdviceStep);
      const own = this.#start(step, title, roles[index]!, form, reads);
      const isAlone = chain.length === 1 && !step.test && !step.flows;
      // Such a function takes no notice of the result.
      if (isAlone && step.kind === 'before' && reads === 0 && roles === '-' && form === 'first')
        return step.run;
      const layer = this.#layer(step, own, reads);
      start = start ? nest(layer, start) : layer;
    }
    return inPlaceEntry(start ?? (() => passOn), reads, this.#sites, this.#readsMore);
  }

  #layer({ kind, test }: AdviceLayer, own: Start, reads: Reads): Start {
    const start: Start =
      kind === 'around' && reads === 2
        ? ({ site, self, passed }) => own(new InPlacePoint(site, self, passed))
        : own;
    return test ? (point) => (test(point) ? start(point) : passOn) : start;
  }

  #start(step: AdviceLayer, title: string, role: string, form: Form, reads: Reads): Start {
    const { kind, run } = step;
    const fits = kind === 'around' ? role !== '-' : kind === 'before' || form !== 'first';
    if (!fits) throw this.#bindings.outdated(`${title} is now ${kind} advice`);
    if (kind !== 'around') return startOf(step, reads === 0 ? this.blank : undefined);
    const misread = (): Error => this.#bindings.outdated(`${title} now proceeds in another way`);
    if (role === 't' && matches(goesOn, textOf(run))) throw misread();
    if (role !== 't' && !inPlaceOf(run)) throw this.#bindings.unsplit(title);
    if (role !== 't' && inPlaceOf(run)!.role !== role) throw misread();
    return role === 'c' ? (run as Start) : startAround(run, misread);
  }
}

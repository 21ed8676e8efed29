import type { AnnotationDeclaration, Class, Decorator } from '../declarations.ts';
import type { Bindings } from './bindings.ts';
import { composeChain } from './chain.ts';
import {
  decorateClass,
  decorateLegacyMember,
  decorateMember,
  type Initialize,
  type Member,
} from './decoration.ts';
import type { Chain, ModuleName, SiteSpec } from './format.ts';
import { declaredParent, introducedField, introducedMember } from './introduction.ts';
import { apply, newTable } from './intrinsics.ts';
import { operationOf, Reference } from './operations.ts';
import { rebinding } from './parameters.ts';
import { type Arguments, type Body, Point } from './point.ts';
import { Region } from './region.ts';
import { type BoundSite, createRunner, type Runner } from './runner.ts';
import { moduleNameOf, parseSite, type Site } from './site.ts';

/**
 * The runtime of one woven file. Woven code calls these methods by name, so they are part of
 * both formats, like the data in `format.ts`.
 */
export class WovenFile {
  readonly #file: string;
  readonly #module: string;
  readonly #bindings: Bindings;
  readonly #chains: Chain[];
  readonly #sites = newTable<Site>();
  readonly #bound = newTable<BoundSite>();
  readonly #runners = newTable<Runner>();

  constructor(file: string, module: ModuleName, bindings: Bindings, chains: Chain[]) {
    this.#file = file;
    this.#module = moduleNameOf(file, module);
    this.#bindings = bindings;
    this.#chains = chains;
  }

  /** What runs the advice of a function or a block. `fixed` is its body, if that never changes. */
  site(spec: SiteSpec, fixed?: Body): Runner {
    return (this.#runners[spec] ??= createRunner(
      (isInPlace) => this.#bind(spec, isInPlace ? 'before' : 'any'),
      fixed,
    ));
  }

  enter(self: unknown, args: Arguments, spec: SiteSpec): Region {
    const { site, steps } = this.#bind(spec, 'no-around');
    return new Region(steps, new Point(site, self, self, args));
  }

  /** Gives the function that woven code calls in place of `callee`, or of `new callee`. */
  call(spec: SiteSpec | 0, self: unknown, target: unknown, callee: Body): Body {
    if (!spec) return (...args: unknown[]) => apply(callee, target, args);
    return (...args: unknown[]) => this.#access(spec, self, target, args, callee);
  }

  get(spec: SiteSpec, self: unknown, target: unknown, read: Body): unknown {
    return this.#access(spec, self, target, [], read);
  }

  reference(
    spec: SiteSpec | 0,
    self: unknown,
    target: unknown,
    read: Body,
    write: Body,
  ): Reference {
    return new Reference(
      () => read(target),
      (value) => (spec ? this.#access(spec, self, target, [value], write) : write(target, value)),
    );
  }

  rebinding(body: Body, rebind: (args: unknown[]) => void, bound: Arguments): Body {
    return rebinding(body, rebind, bound);
  }

  member(binding: number, key: string, name: string, isStatic: 0 | 1): unknown {
    return introducedMember(this.#bindings.require(binding, key), name, isStatic === 1);
  }

  field(binding: number, key: string, name: string, owner: object): unknown {
    return introducedField(this.#bindings.require(binding, key), name, owner);
  }

  parent(binding: number, key: string, index: number): Class {
    return declaredParent(this.#bindings.require(binding, key), index);
  }

  decorate(
    binding: number,
    key: string,
    legacy: 0 | 1,
    type: Class,
    member?: Member,
  ): Class | Initialize | void {
    const { annotation } = this.#bindings.require<AnnotationDeclaration>(binding, key);
    const decorator = annotation as Decorator;
    if (!member) return decorateClass(decorator, type, legacy === 1);
    return (legacy ? decorateLegacyMember : decorateMember)(decorator, type, member);
  }

  #access(spec: SiteSpec, self: unknown, target: unknown, args: Arguments, body: Body): unknown {
    const { site, run } = this.#bind(spec, 'any');
    return run(new Point(site, self, target, args, body));
  }

  #bind(spec: SiteSpec, supports: 'before' | 'no-around' | 'any'): BoundSite {
    const known = this.#bound[spec];
    if (known?.isComplete) return known;
    const site =
      this.#sites[spec] ??
      parseSite(spec, this.#file, this.#module, (parsed) => (this.#sites[spec] = parsed));
    const chain = this.#chains[site.chain]!;
    const steps = this.#bindings.steps(chain);
    for (let index = 0; index < steps.length; index++) {
      const { kind } = steps[index]!;
      if (supports === 'before' ? kind !== 'before' : supports === 'no-around' && kind === 'around')
        throw this.#bindings.outdated(`${site.signature} now has ${kind} advice`);
    }
    const run = composeChain(steps, site.signature, operationOf(site.kind));
    return (this.#bound[spec] = { site, steps, run, isComplete: steps.length === chain.length });
  }
}

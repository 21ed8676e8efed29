import type { AspectDefinition } from '../aspects/definition.ts';
import type { WeaverOptions } from '../contract.ts';
import type { RuleBook } from '../match/rule-book.ts';
import { unweave } from '../reweave/record.ts';
import { SourceModule } from '../source/source-module.ts';
import type { ExplainInput } from './explanation.ts';

/** What a weaver knows, for those who ask it questions. */
export interface ExplainContext {
  rules: RuleBook;
  options: WeaverOptions;
  aspects: readonly AspectDefinition[];
  active: readonly AspectDefinition[];
  isWeavable(path: string): boolean;
}

/** Parses a file as the weaver would see it, which is without an earlier weave. */
export function openModule({ rules, options }: ExplainContext, input: ExplainInput): SourceModule {
  const { path, text, format } = input;
  const unwoven = options.overWeaving ? undefined : unweave(text);
  const original = unwoven?.kind === 'restored' ? unwoven.text : text;
  return new SourceModule(path, original, rules.types.program.identify(path), format);
}

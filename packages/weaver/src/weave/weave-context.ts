import type { AspectDefinition } from '../aspects/definition.ts';
import type { WeaverOptions } from '../contract.ts';
import type { WovenFile } from '../emit/woven-file.ts';
import type { RuleBook } from '../match/rule-book.ts';
import type { Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Report } from './report.ts';

/** What the steps that weave one file share. */
export interface WeaveContext {
  module: SourceModule;
  rules: RuleBook;
  options: WeaverOptions;
  file: WovenFile;
  report: Report;
  /** False for an aspect that an earlier weave has put into this text. */
  applies(aspect: AspectDefinition): boolean;
  /** True under a `@noweave` tag, and for what an earlier weave wrote. */
  isOffLimits(node: Node): boolean;
  /** What `reflect` will list; absent unless that was asked for. */
  reflection?: { advice: object[]; introductions: object[] };
}

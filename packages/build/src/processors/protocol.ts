import type { Problem, Span } from '@penweave/problems';
import { didYouMean } from '@penweave/problems/internal';
import type { Config } from '@penweave/project';
import type { GeneratedFolder, Project } from '@penweave/project/internal';
import type { Processing } from '../state/state.ts';
import type { ChosenProcessor } from './choose.ts';
import type { ProcessingEvent } from './contract.ts';

/** All that the rounds need, as data that can be sent to another thread. */
export interface ProcessingRequest {
  project: Omit<Project, 'locate' | 'generated'>;
  folder: Omit<GeneratedFolder, 'owns'>;
  processors: ChosenProcessor[];
  /** The texts of the sources, by path. */
  sources: Map<string, string>;
}

/** A call into a processor, which is to blame if anything goes wrong before the next. */
export interface Call {
  processor: string;
  /** Such as `on shop.User`. */
  subject: string;
  span?: Span;
  isLoading?: boolean;
}

/** What the rounds tell whoever watches them. */
export type Signal =
  | ProcessingEvent
  | { type: 'call'; call: Call | undefined }
  | { type: 'read'; path: string; hash: string }
  | { type: 'done'; result: Processing };

export function unreadOptions({ processors }: Config, known: readonly string[]): Problem[] {
  return Object.keys(processors?.options ?? {})
    .filter((key) => !known.includes(key))
    .map((key) => ({
      id: 'unused-processor-option',
      severity: 'warning',
      message: `No processor reads the option "${key}"`,
      notes: didYouMean(key, known),
    }));
}

/** Whether a text may have one of the annotations. It saves parsing most files. */
export function mayBeAnnotated(text: string, annotations: readonly string[]): boolean {
  return (
    text.includes('@') &&
    annotations.some(
      (name) => name === '*' || text.includes(`@${name}`) || text.includes(`.${name}`),
    )
  );
}

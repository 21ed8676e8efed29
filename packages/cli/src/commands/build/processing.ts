import type { BuildEvent } from '@penweave/build';
import { displayPath } from '@penweave/problems/internal';
import type { ProcessorSettings } from '../../flags/processors.ts';

/** What `-XprintRounds` and `-XprintProcessorInfo` say of an event. */
export function processingLines(event: BuildEvent, settings: ProcessorSettings): string[] {
  const marks = (names: string[]): string => names.map((name) => `@${name}`).join(', ');
  if (event.type === 'process' && settings.printsProcessorInfo) {
    return [
      `Processor ${event.processor} gets ${event.declaration} for ${marks(event.annotations)}`,
    ];
  }
  if (event.type !== 'round' || !settings.printsRounds) return [];
  return [
    `Round ${event.round}:`,
    `  input files: {${event.files.map((path) => displayPath(path)).join(', ')}}`,
    `  annotations: [${marks(event.annotations)}]`,
    `  last round: ${event.isLast}`,
  ];
}

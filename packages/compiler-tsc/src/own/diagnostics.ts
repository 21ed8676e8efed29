import type ts from 'typescript-5';
import type { Diagnostic } from 'typescript/proto';
import type { Api } from './api.ts';

/** A diagnostic of an earlier release, in the form that TypeScript 7 gives. */
export function toDiagnostic(
  api: Api,
  found: ts.DiagnosticRelatedInformation & Pick<ts.Diagnostic, 'relatedInformation'>,
): Diagnostic {
  const { code, category, file, start = -1, length = 0, relatedInformation } = found;
  const [text = '', ...reasons] = api
    .flattenDiagnosticMessageText(found.messageText, '\n')
    .split('\n');
  const nowhere = { code, category: category as number, pos: -1, end: -1 };
  return {
    ...nowhere,
    text,
    messageChain: reasons.map((reason) => ({ ...nowhere, text: reason.replace(/^ {2}/, '') })),
    relatedInformation: relatedInformation?.map((note) => toDiagnostic(api, note)),
    ...(file &&
      start >= 0 && {
        fileName: file.fileName as Diagnostic['fileName'],
        pos: start,
        end: start + length,
        startPosition: api.getLineAndCharacterOfPosition(file, start),
      }),
  };
}

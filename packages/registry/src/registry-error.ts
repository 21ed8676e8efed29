/** What went wrong, for callers that word or handle the cases differently. */
export type RegistryErrorCode =
  | 'ambiguous-provider'
  | 'unknown-provider'
  | 'invalid-manifest'
  | 'provider-failed';

/** A fault in what is installed or chosen. Its message is meant for the user, as it is. */
export class RegistryError extends Error {
  override readonly name = 'RegistryError';
  /** Which kind of fault it is. */
  readonly code: RegistryErrorCode;

  constructor(code: RegistryErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A file's absolute path and decoded text. */
export interface SourceText {
  /** Absolute, with the platform's separators. */
  path: string;
  /** The whole content, decoded. */
  text: string;
}

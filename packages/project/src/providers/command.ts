/** A flag of a `Command`. */
export interface CommandFlag {
  /** As the help shows them, such as `--out-dir`. Case and dashes do not matter to the user. */
  names: readonly string[];
  /** What the help calls the value that follows. A flag without one is a switch. */
  value?: string;
  /** Its line in the help. A flag without one works, but is not listed. */
  help?: string;
}

/** What the user typed after the name of a `Command`, with argfiles expanded. */
export interface CommandArguments {
  /** The values of each flag that was given, in order, by its key. A switch has `''`. */
  flags: Partial<Record<string, string[]>>;
  /** The arguments that are not flags. */
  operands: string[];
}

/**
 * The default export of a `command` provider: `penweave NAME` runs it, and answers `--help` for it.
 *
 * @example
 * export default { about: 'Greets you.', run: () => (console.log('Hello'), 0) } satisfies Command;
 */
export interface Command {
  /** What it does, for its help. */
  about: string;
  /** The first line of its help. Default: `penweave NAME [FLAGS]`. */
  usage?: string;
  /** Command lines for its help, each with what it does. */
  examples?: Record<string, string>;
  /** The flags that it takes, by the key under which `run` gets them. Any other is refused. */
  flags?: Record<string, CommandFlag>;
  /** Gives the exit status. The problems of a `BuildError` that it throws are shown as usual. */
  run(args: CommandArguments): number | Promise<number>;
}

import type { Problem } from '@penweave/problems';
import { DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic } from 'vscode-languageserver';
import type { Finding } from '../analysis/findings.ts';
import type { Server } from './feature.ts';
import { pendingRenames } from './rename.ts';

const SEVERITIES: Record<Problem['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

export function diagnosticOf({ documents }: Server, { problem, text }: Finding): Diagnostic[] {
  const { id, severity, message, notes = [], span } = problem;
  const range = documents.rangeOf(span, text);
  if (!range) return [];
  const whole = [message, ...notes].join('\n');
  return [{ range, severity: SEVERITIES[severity], code: id, source: 'penweave', message: whole }];
}

/** Sends each file's problems, from every project that has a say in it, when they change. */
export class Diagnostics {
  readonly #server: Server;
  /** What the editor has for each file that is open or has problems. */
  readonly #sent = new Map<string, { uri: string; version?: number; json: string }>();

  constructor(server: Server) {
    this.#server = server;
  }

  /** @param paths Default: the files that have had problems. */
  publish(paths: readonly string[] = this.#withProblems()): void {
    for (const path of paths) this.#publish(path);
  }

  #withProblems(): string[] {
    return [...this.#sent].flatMap(([path, { json }]) => (json === '[]' ? [] : path));
  }

  #publish(path: string): void {
    const { connection, documents, workspace } = this.#server;
    const all = [
      ...workspace.projects
        .flatMap((project) => project.findingsIn(path))
        .flatMap((finding) => diagnosticOf(this.#server, finding)),
      ...pendingRenames(this.#server, path).map(({ diagnostic }) => diagnostic),
    ];
    const diagnostics = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
    const now = {
      uri: documents.uriOf(path),
      version: documents.at(path)?.version,
      json: JSON.stringify(diagnostics),
    };
    const last = this.#sent.get(path) ?? { ...now, version: undefined, json: '[]' };
    if (now.version === undefined && all.length === 0) this.#sent.delete(path);
    else this.#sent.set(path, now);
    if (last.uri === now.uri && last.version === now.version && last.json === now.json) return;
    // The editor's spelling of a URI is known only while the file is open.
    if (last.uri !== now.uri) void connection.sendDiagnostics({ uri: last.uri, diagnostics: [] });
    void connection.sendDiagnostics({ uri: now.uri, version: now.version, diagnostics });
  }
}

import { isAbsolute, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { toolVersion } from './entries.ts';
import type { Entry } from './entries.ts';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

/** SARIF 2.1.0, which code scanning services read. Paths are from the base `SRCROOT`. */
export function sarifLog(entries: readonly Entry[], cwd: string): object {
  const ids = [...new Set(entries.map(({ id }) => id))].sort();
  const driver = { name: 'Penweave', version: toolVersion(), rules: ids.map((id) => ({ id })) };
  const results = entries.map((entry) => ({
    ruleId: entry.id,
    ruleIndex: ids.indexOf(entry.id),
    level: LEVELS[entry.severity],
    message: { text: [entry.message, ...entry.notes].join('\n') },
    locations: entry.file === undefined ? [] : [locationOf(entry, entry.file)],
  }));
  const run = {
    tool: { driver },
    originalUriBaseIds: { SRCROOT: { uri: pathToFileURL(join(cwd, '/')).href } },
    columnKind: 'utf16CodeUnits',
    results,
  };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  };
}

function locationOf({ line, column, endLine, endColumn }: Entry, file: string): object {
  const artifactLocation = isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: 'SRCROOT' };
  const region = line && { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation, region } };
}

import { Console } from 'node:console';
import type { Command } from '@penweave/project';

const command: Command = {
  usage: 'penweave lsp [--stdio] [--typescript]',
  about: 'Runs the language server, which an editor starts and talks to.',
  examples: {
    'penweave lsp --stdio': "beside TypeScript's server",
    'penweave lsp --stdio --typescript': 'in front of it, with code assist',
  },
  flags: {
    stdio: { names: ['--stdio'], help: 'Talk over standard input and output, as is the default' },
    typescript: {
      names: ['--typescript'],
      help: "Also start TypeScript's server, and stand for both",
    },
    // Editors add it, and vscode-languageserver reads it, to end when the editor does.
    client: { names: ['--clientProcessId'], value: 'ID' },
  },
  async run({ flags }) {
    // A line that a provider prints would break the protocol.
    globalThis.console = new Console(process.stderr);
    const { createConnection, StreamMessageReader, StreamMessageWriter } =
      await import('vscode-languageserver/node');
    const editor = {
      reader: new StreamMessageReader(process.stdin),
      writer: new StreamMessageWriter(process.stdout),
    };
    // An editor that is killed sends no `exit`.
    process.stdin.on('end', () => process.exit(0));
    process.stdout.on('error', () => process.exit(1));
    const { serve } = await import('./server.ts');
    const front = flags.typescript && (await import('./typescript/front.ts'));
    const { reader, writer } = front ? front.standInFront(editor) : editor;
    serve(createConnection(reader, writer));
    // The connection ends the process, with the status that the protocol asks for.
    return 0;
  },
};

export default command;

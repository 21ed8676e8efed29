export const FILES = {
  'src/shop/orders.ts': `export class OrderService {
  readonly #orders = new Map<string, number>();

  /** @admin */
  cancel(id: string): void {
    this.#orders.delete(id);
    console.log('cancelled', id);
  }

  async place(id: string, total: number): Promise<void> {
    this.#orders.set(id, total);
  }
}
`,
  'src/audit.aspect.ts': `import { around, aspect, before, declareWarning } from 'penweave/aspect';

export const Audit = aspect({
  time: around('execution(async * shop..*Service.*(..))', (jp) =>
    jp.proceed(),
  ),

  log: before('execution(public * OrderService.*(..))', () => {}),

  guard: before('execution(@admin * OrderServce.*(..))', () => {}),

  quiet: declareWarning(
    'call(* console.*(..)) && within(shop..*)',
    'Use the logger',
  ),
});
`,
};

/** Stands in for TypeScript 7's extension, which is not on npm, by the contract in its typings. */
export const TYPESCRIPT_EXTENSION = {
  'package.json': {
    name: 'native-preview',
    publisher: 'TypeScriptTeam',
    version: '1.0.0',
    engines: { vscode: '^1.91.0' },
    main: 'main.js',
    files: ['main.js'],
    activationEvents: ['onLanguage:typescript'],
  },
  'main.js': `const vscode = require('vscode');
exports.activate = () => ({
  registerLspMiddleware(method, transform) {
    if (method !== 'textDocument/completion') return { dispose() {} };
    return vscode.languages.registerCompletionItemProvider('typescript', {
      async provideCompletionItems({ uri }, { line, character }) {
        const params = { textDocument: { uri: uri.toString() }, position: { line, character } };
        const list = await transform(null, { params });
        return new vscode.CompletionList(list?.items.map(({ label }) => ({ label })), true);
      },
    });
  },
});`,
};

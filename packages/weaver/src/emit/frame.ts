// What a woven file gets once: its imports, and at its end the link to the runtime.
import { extname } from 'node:path';
import type { Binding } from '../aspects/definition.ts';
import { directivesOf, type Node } from '../source/nodes.ts';
import { declaredIn } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { quote } from './quote.ts';
import { supportCode } from './support.ts';
import type { Entry, WovenFile } from './woven-file.ts';

type Specify = (aspectPath: string) => string;

/** Adds the frame, with its end at `footerOffset`. No line of the source moves. */
export function addFrame(file: WovenFile, specify: Specify, footerOffset: number): void {
  const { module, prefix, bindings, edits } = file;
  const isModule = module.format === 'module';
  const links = bindings.map((binding, index) =>
    (isModule ? importLink : requireLink)(
      module,
      binding,
      `${prefix}_${index}`,
      quote(specify(binding.path)),
    ),
  );
  const header = [...links.map((link) => link.header), ...file.prologue].join('');
  if (header) addHeader(file, header);

  const footer: string[] = [];
  if (links.length > 0) {
    const list = links.map(({ getter }, index) => `[${quote(bindings[index]!.label)},${getter}]`);
    const values = links.map(({ value }) => value);
    const reads = links.map(({ read }) => read).join('');
    // Any aspect that has loaded brings the runtime; a predicate does not.
    const loaded = values.slice(0, -1).map((value) => `(r=${value})?.$pw1?r:`);
    const data = `${namesOf(module)},[${list}],[${[...file.chains.keys()]}],[${file.sites}]`;
    const tooOld = quote('This file needs a later @penweave/aspect');
    footer.push(
      `var ${[`${prefix}R`, `${prefix}j`, ...file.variables]};`,
      `function ${prefix}F(){if(${prefix}R)return ${prefix}R;${reads}` +
        `var r=${loaded.join('')}${values.at(-1)};if(r?.$pw1&&!r.$pw2)throw ${file.use('_')}().Error(${tooOld});` +
        `return ${prefix}R??=r?.$pw1&&r.$pw2(${data})}`,
      ...[...file.entries.values()].map((entry) => entryCode(file, entry)),
    );
  } else if (file.variables.length > 0) {
    footer.push(`var ${file.variables};`);
  }
  footer.push(
    ...supportCode(file.support, prefix, () => globalIn(module)),
    ...links.flatMap((link) => link.footer ?? []),
  );
  edits.open(footerOffset, `\n${footer.join('\n')}\n`, Number.MAX_SAFE_INTEGER - 2);
}

/** A function that replaces itself with the runtime's, once the aspects of its chain have loaded. */
function entryCode(file: WovenFile, { name, chain, plan, flag, types }: Entry): string {
  const { prefix } = file;
  const { form, reads, roles } = plan;
  const gate = flag ? `,[${[...types.values()]}],q=>${flag}=q` : '';
  const link = `${prefix}R.link(${chain},"${form}",${reads},"${roles}",e=>${name}=e${gate})`;
  const first = reads === 0 ? `${prefix}j=${prefix}R.blank` : 'n';
  const unadvised =
    form === 'wrap' ? `${file.use('J')}(b,t,a)` : form === 'bracket' ? file.use('P') : '1';
  return `function ${name}(n,t,a,b){return ${prefix}F()?${link}(${first},t,a,b):${unadvised}}`;
}

/** Polyfills declare a `globalThis` of their own. */
function globalIn(module: SourceModule): string {
  const isFree = (name: string): boolean =>
    !(module.text.includes(name) && declaredIn(module.program, name, 'value'));
  if (isFree('globalThis')) return 'globalThis';
  const others = ['global', 'self', 'window'].filter(isFree);
  return `${others.map((name) => `typeof ${name}=="object"?${name}:`).join('')}globalThis`;
}

/** The file's path, and its module's name or the number of folders that the name leaves out. */
function namesOf({ identity: { file, name } }: SourceModule): string {
  const segments = file.replace(/\.\w+$/, '').split('/');
  const skipped = segments.findIndex((_, index) => segments.slice(index).join('.') === name);
  return `${quote(file)},${skipped < 0 ? quote(name) : skipped}`;
}

interface Link {
  header: string;
  /** A function that gives the export. */
  getter: string;
  /** Statements, after which `value` is the export, or `undefined` while its module is loading. */
  read: string;
  value: string;
  footer?: string;
}

function importLink(
  _: SourceModule,
  { exportName, wholeExport }: Binding,
  name: string,
  specifier: string,
): Link {
  const imported = wholeExport
    ? 'default'
    : /^[\w$]+$/.test(exportName)
      ? exportName
      : quote(exportName);
  const value = wholeExport === 'holds' ? `${name}[${quote(exportName)}]` : name;
  const local = `a${name.slice(name.lastIndexOf('_') + 1)}`;
  return {
    header: `import{${imported} as ${name}}from${specifier};`,
    getter: `()=>${value}`,
    read: `try{var ${local}=${value}}catch{}`,
    value: local,
  };
}

/**
 * The aspect is required at the first join point or at the end of the file, and not at its start:
 * an aspect that requires this very module then finds its exports in place.
 */
function requireLink(
  module: SourceModule,
  { path, exportName, wholeExport, source }: Binding,
  name: string,
  specifier: string,
): Link {
  // Listing a module's declarations is not worth it where `require` is only ever called.
  const isShadowed =
    /\brequire\b(?!\(['"])|\\u/.test(module.text) && declaredIn(module.program, 'require', 'value');
  const require = isShadowed ? 'module.require' : 'require';
  const key = quote(wholeExport === 'is' ? '$pw1' : exportName);
  const value = wholeExport === 'is' ? 'm' : `m[${key}]`;
  // Node warns of reading what a module in a cycle has not exported yet.
  const result = `${key}in m?${value}:void 0`;
  // What turns this file into CommonJS does the same to the aspect beside it. Any other aspect may
  // be an ES module, which cannot be required while it is loading.
  const isCompiledAlike =
    module.isEsModule &&
    source.isEsModule &&
    extname(path) === extname(module.path) &&
    source.identity.package?.name === module.identity.package?.name;
  const onCycle = isCompiledAlike
    ? ''
    : 'catch(e){if(!m&&e.code!="ERR_REQUIRE_CYCLE_MODULE")throw e}';
  // Loading may call a built-in that this very file has replaced.
  const isLoading = `${name}b`;
  const body =
    `if(!${isLoading})try{${isLoading}=1;var m=${require}(${specifier});return ${result}}` +
    `${onCycle}finally{${isLoading}=0}`;
  return {
    header: '',
    getter: name,
    read: '',
    value: `${name}()`,
    footer: `var ${isLoading};function ${name}(){${body}}${name}();`,
  };
}

/** After the module's own leading imports, so that those still load first. */
function addHeader({ module, edits }: WovenFile, header: string): void {
  const statements: Node[] = module.program.body;
  const directives = directivesOf(statements).length;
  const firstOther = statements.findIndex(
    (s, index) => index >= directives && s.type !== 'ImportDeclaration',
  );
  const previous = statements[firstOther - 1];
  if (previous) {
    return edits.close(
      previous.end,
      (module.text[previous.end - 1] === ';' ? '' : ';') + header,
      0,
    );
  }
  const first = statements[0]!;
  const declaration = 'declaration' in first ? first.declaration : first;
  const decorator =
    declaration && 'decorators' in declaration ? declaration.decorators?.[0] : undefined;
  const start = Math.min(first.start, decorator?.start ?? first.start);
  // A doc comment stays with its statement, and a pragma stays ahead of all code.
  const doc = module.docsAt(start).at(-1);
  const isAttached =
    doc && module.text.slice(doc.end, start).trim() === '' && !doc.value.includes('@jsx');
  edits.open(isAttached ? doc.start : start, header, 0);
}

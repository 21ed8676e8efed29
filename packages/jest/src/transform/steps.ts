import { existsSync, readFileSync } from 'node:fs';
import type { OnDemandWeaver, WovenModule } from '@penweave/project';
import { chain, EditedText, MAP_COMMENT, readOwnMap } from '@penweave/project/internal/source-maps';
import type { Mappings } from '@penweave/project/internal/source-maps';
import { readCounted } from '../coverage/counted.ts';
import { withCountersOf } from '../coverage/renumber.ts';
import type { Needs, ScriptTransformer, Transformed } from '../jest.ts';
import { report } from '../open-weaver.ts';
import { aroundMockCalls } from './mock-calls.ts';

export interface Setting {
  weaver: OnDemandWeaver;
  /** The file of the test environment, which runs outside the tests' world. */
  environment: string;
  /** The project's own transformers. */
  plain: ScriptTransformer;
  /** The same with no check of types, which woven code would not pass. */
  unchecked: ScriptTransformer;
}

export interface Output {
  code: string;
  map?: Mappings;
}

interface Request {
  by: ScriptTransformer;
  args: [path: string, text: string, needs: Needs];
}

/** Weaves a file and has it compiled. It yields where a transformer is to run, at once or not. */
export function* transformSteps(
  { weaver, environment, plain, unchecked }: Setting,
  path: string,
  text: string,
  given: Needs,
): Generator<Request, Output, Transformed> {
  const needs = ownNeeds(given);
  const format = needs.supportsStaticESM ? 'module' : 'commonjs';
  const weave = (source: string): WovenModule =>
    weaver.weave(path, source, { format, importSpecifier: String });
  const isWanted = path !== environment && weaver.covers(path);
  const woven = isWanted ? aroundMockCalls(path, text, weave) : undefined;
  report(woven?.problems ?? []);
  const asWritten: Request = { by: plain, args: [path, text, needs] };
  if (!woven || woven.code === text) return outputOf(yield asWritten);

  // Type errors and what there is to cover are those of the file as it is written.
  const unwoven = needs.instrument || unchecked !== plain ? yield asWritten : undefined;
  const counted = needs.instrument ? readCounted(unwoven!.code) : undefined;
  const instrument = counted !== undefined;
  if (needs.instrument && !instrument && unwoven!.code.includes('__coverage__')) {
    throw new Error(
      `Penweave cannot read the coverage counters that the transformer has put in ${path}. ` +
        'Leave them to Jest, or set "coverageProvider": "v8".',
    );
  }
  // A transformer would follow a map that the file came with, though that is not of woven text.
  const own = readOwnMap(path, text).map;
  const args: Request['args'] = [path, withoutMap(woven.code), { ...needs, instrument }];
  const compiled = outputOf(yield { by: unchecked, args });
  const edits = woven.edits ?? [];
  let { code } = compiled;
  if (counted) {
    const bare = own && (yield { by: plain, args: [path, withoutMap(text), needs] });
    const { table } = bare ? readCounted(bare.code)! : counted;
    code = withCountersOf(counted, code, { text, table, woven: woven.code, edits });
  }
  const toFile = compiled.map
    ? new EditedText(text, woven.code, edits).retrace(compiled.map)
    : woven.map!;
  const { names, mappings } = toFile;
  const map = own
    ? chain(toFile, own)
    : { version: 3, sources: [path], sourcesContent: [text], names, mappings };
  // A debugger knows only the map that is in the code.
  const url = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  return { code: `${withoutMap(code)}\n//# sourceMappingURL=${url}\n`, map };
}

const withoutMap = (code: string): string => code.replace(MAP_COMMENT, '');

/** Jest hands its config over in the same object, and the other transformers have their own. */
function ownNeeds(given: Needs): Needs {
  const entries = Object.entries(given).filter(([key]) => /^(?:instrument|supports.*)$/.test(key));
  return Object.fromEntries(entries) as unknown as Needs;
}

function outputOf({ code, sourceMapPath }: Transformed): Output {
  const hasMap = sourceMapPath !== null && existsSync(sourceMapPath);
  return { code, map: hasMap ? JSON.parse(readFileSync(sourceMapPath, 'utf8')) : undefined };
}

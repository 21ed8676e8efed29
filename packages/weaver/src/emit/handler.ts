import type * as oxc from 'oxc-parser';
import { depthOf } from '../source/nodes.ts';
import { type Site, wraps } from './step.ts';
import type { WovenFile } from './woven-file.ts';

export function weaveHandler(file: WovenFile, site: Site, clause: oxc.CatchClause): void {
  const { edits, prefix, module } = file;
  const { param, body } = clause;
  const depth = depthOf(clause);
  const self = file.thisAt(clause);
  const spec = file.spec(site);
  const error = `${prefix}e`;
  // The clause gets a parameter of ours, and its own goes with the block.
  const start = module.skipTrivia(clause.start + 'catch'.length);

  if (site.steps.some(wraps)) {
    edits.open(
      start,
      `(${error}){${file.use('X')}(${spec}).run(${self},[${error}],${param ? '' : '()=>'}`,
      depth,
    );
    if (param) edits.close(parameterEnd(file, param), '=>', depth);
    edits.close(body.end, ')}', depth);
    return;
  }
  const region = `${prefix}g`;
  const enter = `(${error}){let ${region}=${file.use('E')}(${self},[${error}],${spec});try`;
  // Throwing it again binds the parameter exactly as the source does, destructuring included.
  edits.open(start, param ? `${enter}{try{throw ${error}}catch` : enter, depth);
  edits.close(
    body.end,
    `${param ? '}' : ''}catch(${error}){${region}.fail(${error})}finally{${region}.leave()}}`,
    depth,
  );
}

/** Just after the `)`, since no line break may come before an arrow. */
function parameterEnd({ module }: WovenFile, param: oxc.BindingPattern): number {
  return module.skipTrivia(param.typeAnnotation?.end ?? param.end) + 1;
}

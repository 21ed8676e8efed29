import { expect, test } from 'vitest';
import { bundlers } from './bundlers.ts';
import { createProject, POINTCUT, tracer } from './project.ts';

test.each(['esbuild', 'rollup'])('%s warns of a dead branch when the build ends', async (name) => {
  const pointcut = `${POINTCUT} || execution(* Cart.fial())`;
  const build = bundlers[name](createProject({ 'src/trace.aspect.ts': tracer(pointcut) }));
  expect(await build()).toEqual([expect.stringContaining('Did you mean "fail" (src/cart.ts)?')]);
});

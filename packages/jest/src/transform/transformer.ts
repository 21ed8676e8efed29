import type { OnDemandWeaver } from '@penweave/project';
import { hashOfData, linkTools } from '@penweave/project/internal';
import { partOfJest } from '../jest.ts';
import type { Needs, ProjectConfig, TransformEntry } from '../jest.ts';
import { openWeaver } from '../open-weaver.ts';
import { transformSteps } from './steps.ts';
import type { Output, Setting } from './steps.ts';

export interface TransformerOptions {
  /** The project's config as the user has it. */
  config: ProjectConfig;
  /** Changes with all that a weave rests on. So in watch mode, Jest forgets what it has woven. */
  state: string;
}

/** Jest makes a transformer for every test file. */
const weavers = new Map<string, { state: string; weaver: OnDemandWeaver }>();

async function weaverFor({ config, state }: TransformerOptions): Promise<OnDemandWeaver> {
  const known = weavers.get(config.rootDir);
  if (known?.state === state) return known.weaver;
  known?.weaver.close();
  await linkTools(import.meta.url, config.rootDir);
  const weaver = openWeaver(config.rootDir);
  weavers.set(config.rootDir, { state, weaver });
  return weaver;
}

const checksTypes = ([, path]: TransformEntry): boolean =>
  /[\\/](?:ts-jest|jest-preset-angular)[\\/]/.test(path);

function withoutTypeCheck(config: ProjectConfig): ProjectConfig {
  const transform = config.transform.map((entry): TransformEntry =>
    checksTypes(entry) ? [entry[0], entry[1], { ...entry[2], diagnostics: false }] : entry,
  );
  return { ...config, transform };
}

async function createTransformer(options: TransformerOptions): Promise<object> {
  const { config } = options;
  const { createScriptTransformer } = partOfJest('@jest/transform', config.rootDir);
  const plain = await createScriptTransformer(config);
  const setting: Setting = {
    weaver: await weaverFor(options),
    environment: config.testEnvironment,
    plain,
    unchecked: config.transform.some(checksTypes)
      ? await createScriptTransformer(withoutTypeCheck(config))
      : plain,
  };

  // Only the result can tell whether an aspect, a type or Babel's config has changed a file. So all
  // is done for its key, where the other transformers answer from Jest's cache.
  const outputs = new Map<string, Output>();
  const keep = (path: string, output: Output): string => {
    outputs.set(path, output);
    return hashOfData([path, output]);
  };
  return {
    canInstrument: true,
    getCacheKey(text: string, path: string, needs: Needs): string {
      const steps = transformSteps(setting, path, text, needs);
      let step = steps.next();
      while (!step.done) step = steps.next(step.value.by.transformSource(...step.value.args));
      return keep(path, step.value);
    },
    async getCacheKeyAsync(text: string, path: string, needs: Needs): Promise<string> {
      const steps = transformSteps(setting, path, text, needs);
      let step = steps.next();
      while (!step.done)
        step = steps.next(await step.value.by.transformSourceAsync(...step.value.args));
      return keep(path, step.value);
    },
    process: (_: string, path: string): Output => outputs.get(path)!,
  };
}

export default { createTransformer };

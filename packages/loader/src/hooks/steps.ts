// A hook is written once, for both kinds: it yields where it would call the next hook.

/** Yields a specifier or a URL, and is given the next hook's answer or its error. */
export type Steps<Output> = Generator<string, Output, Output>;

export function runSteps<Output>(steps: Steps<Output>, next: (name: string) => Output): Output {
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    let answer: Output;
    try {
      answer = next(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(answer);
  }
}

export async function awaitSteps<Output>(
  steps: Steps<Output>,
  next: (name: string) => Output | Promise<Output>,
): Promise<Output> {
  for (let step = steps.next(); ;) {
    if (step.done) return step.value;
    let answer: Output;
    try {
      answer = await next(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(answer);
  }
}

import type * as OpenTelemetry from '@opentelemetry/api';
import type { AroundAdvice, JoinPoint } from '@penweave/aspect';
import { toJsonValue } from '@penweave/pen';
import { describeThrown, nameOf } from './calls/describe.ts';
import { observe } from './calls/observe.ts';
import { checkOptions } from './check-options.ts';

type Api = typeof OpenTelemetry;
type Attribute = string | number | boolean | string[] | number[] | boolean[] | undefined;

/** Options of `span`. */
export interface SpanOptions {
  /** By default the call's name, as in `Cart.add`. */
  name?: string | ((joinPoint: JoinPoint) => string);
  /** The default is `internal`. */
  kind?: 'internal' | 'server' | 'client' | 'producer' | 'consumer';
  /** Added to the `code.*` attributes. Arguments are never recorded unless they are given here. */
  attributes?: Record<string, Attribute> | ((joinPoint: JoinPoint) => Record<string, Attribute>);
  /** The name of the instrumentation scope. The default is `@penweave/advice`. */
  tracer?: string;
  /** The module `@opentelemetry/api`. It is needed in a bundle, where it cannot be looked up. */
  api?: { trace: object; context: object };
}

/**
 * Runs each call in an OpenTelemetry span, which is the parent of the spans that start inside it.
 * It needs the package `@opentelemetry/api`, and does nothing until an SDK is registered.
 *
 * @example
 * spans: around(services, span({ attributes: (jp) => ({ 'order.id': jp.args[0] }) }))
 */
export function span(options: SpanOptions = {}): AroundAdvice {
  checkOptions('span', options, {
    name: ['string', 'function'],
    kind: { oneOf: ['internal', 'server', 'client', 'producer', 'consumer'] },
    attributes: ['object', 'function'],
    tracer: ['string'],
    api: ['object'],
  });
  const api = (options.api as Api | undefined) ?? loadApi();
  const kind = api.SpanKind[(options.kind ?? 'internal').toUpperCase() as 'INTERNAL'];

  return observe((joinPoint) => {
    const { signature, location } = joinPoint;
    const attributes = {
      'code.function.name': `${signature.declaringType}.${signature.name}`,
      'code.file.path': location.file,
      'code.line.number': location.line,
      ...evaluate(api, options.attributes, joinPoint),
    };
    const name = evaluate(api, options.name, joinPoint) ?? nameOf(joinPoint);
    // Asked for each time: a tracer from before the SDK was registered may stay a dead one.
    const tracer = api.trace.getTracer(options.tracer ?? '@penweave/advice');
    const started = tracer.startSpan(name, { kind, attributes });
    const context = api.trace.setSpan(api.context.active(), started);
    return {
      within: (work) => api.context.with(context, work),
      returned: () => started.end(),
      threw(error) {
        const message = describeThrown(error);
        const exception = error instanceof Error ? exceptionOf(error) : undefined;
        started.recordException(exception ?? message);
        started.setAttribute('error.type', exception?.name ?? '_OTHER');
        started.setStatus({ code: api.SpanStatusCode.ERROR, message });
        started.end();
      },
    };
  });
}

/** Under its class's name, as pen's logs have it, and under pen's redaction. */
function exceptionOf(error: Error): { name: string; message?: string; stack?: string } {
  const { type, name = type, message, stack } = Object(Object(toJsonValue({ err: error })).err);
  return { name: name ?? 'Error', message, stack };
}

/** Telemetry must not fail the call that it describes. */
function evaluate<Value extends string | object>(
  api: Api,
  option: Value | ((joinPoint: JoinPoint) => Value) | undefined,
  joinPoint: JoinPoint,
): Value | undefined {
  try {
    return typeof option === 'function' ? option(joinPoint) : option;
  } catch (error) {
    api.diag.error(`An option of span() threw at ${joinPoint}`, error);
    return undefined;
  }
}

/** Not imported, so that those who make no spans need not install it or wait for it to load. */
function loadApi(): Api {
  try {
    // Next.js warns of the plain spelling in any module that its edge runtime imports.
    const { process: host } = globalThis;
    const { createRequire } = host.getBuiltinModule('node:module');
    return createRequire(import.meta.url)('@opentelemetry/api') as Api;
  } catch (cause) {
    throw new Error(
      'span() cannot load @opentelemetry/api. Install it; ' +
        'in a bundle, also import it and pass it: span({ api }).',
      { cause },
    );
  }
}

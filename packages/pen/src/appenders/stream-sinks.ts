import type { Writable } from 'node:stream';
import { withMethod } from '../options/check.ts';
import type { LogRecord } from '../records/record.ts';

type Done = (error?: unknown) => void;

/** What the kinds of stream have in common. */
export interface Sink {
  readonly takesObjects: boolean;
  write(chunk: string | LogRecord, done: Done): void;
  /** Whether all writes are known to have succeeded, even if they have not called back. */
  isDrained(): boolean;
  end(): Promise<void>;
}

/** @param onError Hears of a failure that no write was told of. */
export function sinkOf(subject: string, stream: object, onError: Done): Sink {
  if (typeof (stream as WritableStream | undefined)?.getWriter === 'function') {
    return webSink(stream as WritableStream<Uint8Array>);
  }
  return nodeSink(withMethod(subject, stream, 'write') as Writable, onError);
}

function nodeSink(stream: Writable, onError: Done): Sink {
  // Look-alikes, such as pino's destinations, do not count what they hold and never call back.
  const callsBack = typeof stream.writableLength === 'number';
  let told: unknown;
  // Without a listener, the stream's failure would end the process.
  stream.on?.('error', (error) => error === told || onError(error));
  return {
    takesObjects: stream.writableObjectMode === true,
    write(chunk, done) {
      if (!callsBack) return void stream.write(chunk);
      if (!stream.writable) throw stream.errored ?? new Error('The stream has ended.');
      stream.write(chunk, (error) => {
        if (error) told = error;
        done(error);
      });
    },
    isDrained: () => !callsBack || (stream.writableLength === 0 && stream.writable),
    end: () =>
      new Promise((resolve) => {
        if (callsBack && stream.writable) return void stream.end(() => resolve());
        if (!callsBack) stream.end?.();
        resolve();
      }),
  };
}

function webSink(stream: WritableStream<Uint8Array>): Sink {
  const encoder = new TextEncoder();
  let writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  let closing: Promise<void> | undefined;
  return {
    takesObjects: false,
    write(chunk, done) {
      (writer ??= stream.getWriter()).write(encoder.encode(chunk as string)).then(
        () => done(),
        (reason: unknown) => done(reason || new Error('The stream was aborted.')),
      );
    },
    isDrained: () => false,
    end: () => (closing ??= (writer ?? stream).close()),
  };
}

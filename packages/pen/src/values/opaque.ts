import { className } from './thrown.ts';

const SHOWN_BYTES = 32;

/** Text for the objects whose properties say nothing, or far too much. */
export function opaqueText(value: object): string | undefined {
  if (typeof value === 'function') return value.name ? `[Function ${value.name}]` : '[Function]';
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  switch (tag) {
    case 'Date':
      return (value as Date).toJSON() ?? 'Invalid Date';
    case 'RegExp':
      return String(value);
    case 'Uint8Array':
      return bytesText(className(value), value as Uint8Array);
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
    case 'DataView':
      return `[${tag} ${(value as ArrayBuffer).byteLength} bytes]`;
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
    case 'Generator':
    case 'AsyncGenerator':
      return `[${tag}]`;
    default:
      return undefined;
  }
}

function bytesText(type: string, bytes: Uint8Array): string {
  const shown = Array.from(bytes.subarray(0, SHOWN_BYTES), (byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  const more = bytes.length > SHOWN_BYTES ? '…' : '';
  return `[${type} ${bytes.length} bytes: ${shown.join('')}${more}]`;
}

import type { LoggerContext } from '../records/record.ts';

/** `shop.orders.Cart.add (orders.ts:12)`, as a stack trace would put it. */
export function callerText({ className, methodName, fileName, lineNumber }: LoggerContext): string {
  const name = [className, methodName].filter(Boolean).join('.');
  const place = [fileName, lineNumber].filter(Boolean).join(':');
  return name && place ? `${name} (${place})` : name || place;
}

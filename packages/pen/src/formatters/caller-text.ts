import type { LoggerContext } from '../records/record.ts';

/** `shop.orders.Cart.add (orders.ts:12)`, as a stack trace would put it. */
export function callerText(context: LoggerContext): string {
  const name = functionName(context);
  const place = [context.fileName, context.lineNumber].filter(Boolean).join(':');
  return name && place ? `${name} (${place})` : name || place;
}

export function functionName({ className, methodName }: LoggerContext): string {
  return [className, methodName].filter(Boolean).join('.');
}

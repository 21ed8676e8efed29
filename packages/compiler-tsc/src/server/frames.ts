const HEADER_END = '\r\n\r\n';

/** A JSON-RPC message as it goes down a pipe: its length, a blank line and its JSON. */
export function frame(message: object): Buffer {
  const json = Buffer.from(JSON.stringify(message));
  return Buffer.concat([Buffer.from(`Content-Length: ${json.length}${HEADER_END}`), json]);
}

/** Gives the function that takes what comes up a pipe, cut anywhere, and finds its messages. */
export function frameReader<T>(onMessage: (message: T) => void): (chunk: Buffer) => void {
  let chunks: Buffer[] = [];
  let held = 0;
  // A message of megabytes is put together once, when all of it has come.
  let needed = 0;
  return (chunk) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held < needed) return;
    let rest = chunks.length === 1 ? chunk : Buffer.concat(chunks);
    needed = 0;
    for (let end = rest.indexOf(HEADER_END); end >= 0; end = rest.indexOf(HEADER_END)) {
      const start = end + HEADER_END.length;
      const length = Number(/Content-Length: (\d+)/i.exec(rest.toString('latin1', 0, end))![1]);
      if (rest.length < start + length) {
        needed = start + length;
        break;
      }
      onMessage(JSON.parse(rest.toString('utf8', start, start + length)));
      rest = rest.subarray(start + length);
    }
    held = rest.length;
    chunks = held > 0 ? [rest] : [];
  };
}

import { escapeJson, isPlainAscii } from '../../values/json-text.ts';
import { SIGNS } from '../../values/text-redaction.ts';

/** Constant text, encoded once. It is kept as doubles, so that one store writes eight bytes. */
export interface Piece {
  readonly length: number;
  readonly words: readonly number[];
}

const USUAL_BYTES = 65_536;
/** Room that is always left, for a number, punctuation, or the padding of a piece's last word. */
const SLACK = 64;
/** From this length on, a call into Node is quicker than a loop here. */
const LONG_TEXT = 96;

const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** By ASCII code: 0 for most, 1 for a sign that redaction looks for, and 2 for what is escaped. */
const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (!isPlainAscii(character)) return 2;
  return SIGNS.test(character) ? 1 : 0;
});

/** No word is a NaN, whose bits could change: that takes a byte that JSON text never has. */
export function pieceOf(json: string): Piece {
  const length = Buffer.byteLength(json);
  const padded = Buffer.allocUnsafe(Math.ceil(length / 8) * 8).fill(0);
  padded.write(json);
  const words: number[] = [];
  for (let at = 0; at < length; at += 8) words.push(padded.readDoubleLE(at));
  return { length, words };
}

/**
 * Writes JSON as UTF-8. Text that is put together from strings has to be joined and encoded later,
 * which takes longer than making it; here each character is touched once.
 */
export class ByteWriter {
  #buffer = Buffer.allocUnsafeSlow(USUAL_BYTES);
  /** The same, under a type that needs no `@types/node`. */
  bytes: Uint8Array = this.#buffer;
  /** The count of bytes so far. Setting it back takes the later ones away. */
  at = 0;
  #view = new DataView(this.bytes.buffer);
  #limit = USUAL_BYTES - SLACK;

  /** Whether it has not had to grow, and so is worth keeping. */
  get isSmall(): boolean {
    return this.bytes.length === USUAL_BYTES;
  }

  text(from: number, to: number): string {
    return this.#buffer.toString('utf8', from, to);
  }

  #grow(needed: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * (this.at + needed + SLACK));
    this.#buffer.copy(larger, 0, 0, this.at);
    this.bytes = this.#buffer = larger;
    this.#view = new DataView(larger.buffer);
    this.#limit = larger.length - SLACK;
  }

  byte(code: number): void {
    if (this.at >= this.#limit) this.#grow(1);
    this.bytes[this.at++] = code;
  }

  piece({ length, words }: Piece): void {
    const { at } = this;
    if (at + length > this.#limit) this.#grow(length);
    const view = this.#view;
    for (let word = 0; word < words.length; word++)
      view.setFloat64(at + word * 8, words[word]!, true);
    this.at = at + length;
  }

  /** Text that is JSON already. */
  raw(json: string): void {
    // No UTF-16 unit takes more than three bytes.
    if (this.at + json.length * 3 > this.#limit) this.#grow(Buffer.byteLength(json));
    this.at += this.#buffer.write(json, this.at);
  }

  /** A string with its quotes. Gives false only if it has none of redaction's `SIGNS`. */
  string(text: string): boolean {
    const { length } = text;
    if (length >= LONG_TEXT) return this.#unusual(text);
    if (this.at + length * 3 > this.#limit) this.#grow(length * 3);
    const { bytes } = this;
    let { at } = this;
    let signs = 0;
    bytes[at++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80) {
        const kind = KINDS[code]!;
        if (kind !== 2) signs |= kind;
        else if (code === QUOTE || code === BACKSLASH) bytes[at++] = BACKSLASH;
        else return this.#unusual(text);
        bytes[at++] = code;
      } else if (code >= 0xa0 && code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else if (isOrdinaryWide(code)) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else return this.#unusual(text);
    }
    bytes[at++] = QUOTE;
    this.at = at;
    return signs !== 0;
  }

  #unusual(text: string): boolean {
    this.byte(QUOTE);
    this.raw(escapeJson(text));
    this.byte(QUOTE);
    return true;
  }

  /** A finite number, as `JSON.stringify` writes it. */
  number(value: number): void {
    if (this.at >= this.#limit) this.#grow(1);
    if ((value | 0) === value && value >= 0) return this.#digits(value | 0);
    // Prices and durations. A decimal this short is the shortest that gives its double.
    const thousandths = Math.round(value * 1000);
    if (!(value > 0 && value < 1e6 && thousandths / 1000 === value)) return this.#ascii(`${value}`);
    this.#digits((thousandths / 1000) | 0);
    const { bytes } = this;
    bytes[this.at++] = 0x2e;
    for (let rest = (thousandths | 0) % 1000; rest !== 0; rest = (rest % 100) * 10)
      bytes[this.at++] = 0x30 + ((rest / 100) | 0);
  }

  #digits(whole: number): void {
    const { bytes } = this;
    let end = this.at + 1;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++;
    const start = this.at;
    this.at = end;
    for (let rest = whole; end > start; rest = (rest / 10) | 0) bytes[--end] = 0x30 + (rest % 10);
  }

  #ascii(text: string): void {
    for (let index = 0; index < text.length; index++)
      this.bytes[this.at++] = text.charCodeAt(index);
  }
}

/** Three bytes and no escape: neither a surrogate nor near the separators and direction marks. */
function isOrdinaryWide(code: number): boolean {
  if (code >= 0x2070) return code < 0xd800 || code >= 0xe000;
  return code >= 0x800 && code < 0x2028;
}

// Whole numbers and lists of them in few bytes. A run writes millions, and JSON would take several
// times as long to make and to compress. Each value starts with a head, 4 × amount + kind, in
// little-endian groups of 7 bits.

const KINDS = 4;
const NATURAL = 0;
/** The amount is the number without its sign. */
const NEGATIVE = 1;
/** So many values follow. */
const LIST = 2;
/** So many bytes of JSON follow; none stands for null. */
const OTHER = 3;

const GROUP = 128;
const LONGEST_HEAD_BYTES = 8;
const LARGEST_AMOUNT = 2 ** 50;
const FIRST_BUFFER_BYTES = 256;

export class ByteWriter {
  #buffer = Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  write(value: unknown): void {
    if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < LARGEST_AMOUNT) {
      this.#writeHead(Math.abs(value), value < 0 ? NEGATIVE : NATURAL);
    } else if (Array.isArray(value)) {
      this.#writeHead(value.length, LIST);
      for (let index = 0; index < value.length; index++) this.write(value[index]);
    } else if (value === null) {
      this.#writeHead(0, OTHER);
    } else {
      this.#writeJson(JSON.stringify(value));
    }
  }

  /** All that has been written since the last time. The next write spoils it. */
  take(): Uint8Array {
    const bytes = this.#buffer.subarray(0, this.#length);
    this.#length = 0;
    return bytes;
  }

  #writeHead(amount: number, kind: number): void {
    this.#reserve(LONGEST_HEAD_BYTES);
    const buffer = this.#buffer;
    let rest = KINDS * amount + kind;
    while (rest >= GROUP) {
      buffer[this.#length++] = GROUP | rest;
      rest = Math.floor(rest / GROUP);
    }
    buffer[this.#length++] = rest;
  }

  #writeJson(text: string): void {
    const bytes = Buffer.byteLength(text);
    this.#writeHead(bytes, OTHER);
    this.#reserve(bytes);
    this.#length += this.#buffer.write(text, this.#length);
  }

  #reserve(bytes: number): void {
    if (this.#length + bytes <= this.#buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 ** Math.ceil(Math.log2(this.#length + bytes)));
    this.#buffer.copy(larger);
    this.#buffer = larger;
  }
}

export class ByteReader {
  readonly #buffer: Buffer;
  #offset = 0;

  constructor(buffer: Buffer) {
    this.#buffer = buffer;
  }

  get isAtEnd(): boolean {
    return this.#offset >= this.#buffer.length;
  }

  /** The caller vouches for the type: it is what was written at this place. */
  read<Value>(): Value {
    return this.#readValue() as Value;
  }

  #readValue(): unknown {
    const head = this.#readHead();
    const amount = Math.floor(head / KINDS);
    switch (head % KINDS) {
      case NATURAL:
        return amount;
      case NEGATIVE:
        return -amount;
      case LIST:
        return this.#readList(amount);
      default:
        return amount === 0 ? null : this.#readJson(amount);
    }
  }

  #readHead(): number {
    let head = 0;
    for (let weight = 1; !this.isAtEnd; weight *= GROUP) {
      const byte = this.#buffer[this.#offset++];
      head += weight * (byte % GROUP);
      if (byte < GROUP) return head;
    }
    throw new Error('A volume of the journal ends in the middle of an entry');
  }

  #readList(length: number): unknown[] {
    const list = new Array(length);
    for (let index = 0; index < length; index++) list[index] = this.#readValue();
    return list;
  }

  #readJson(bytes: number): unknown {
    this.#offset += bytes;
    return JSON.parse(this.#buffer.toString('utf8', this.#offset - bytes, this.#offset));
  }
}

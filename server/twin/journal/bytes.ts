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

const GROUP_BITS = 7;
const GROUP = 1 << GROUP_BITS;
const LONGEST_HEAD_BYTES = 5;
/** So that a head is a 32-bit integer. A larger number goes as JSON. */
const LARGEST_AMOUNT = 2 ** 29 - 1;
const FIRST_BUFFER_BYTES = 256;

export class ByteWriter {
  #buffer = Buffer.allocUnsafeSlow(FIRST_BUFFER_BYTES);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  write(value: unknown): void {
    if (typeof value === 'number') this.writeNumber(value);
    else if (value === null) this.#writeHead(OTHER);
    else if (Array.isArray(value)) this.#writeList(value);
    else this.#writeJson(JSON.stringify(value));
  }

  writeNumber(value: number): void {
    if (!Number.isInteger(value) || Math.abs(value) > LARGEST_AMOUNT)
      this.#writeJson(JSON.stringify(value));
    else this.#writeHead(value < 0 ? NEGATIVE - KINDS * value : NATURAL + KINDS * value);
  }

  /** All that has been written since the last time. The next write spoils it. */
  take(): Uint8Array {
    const bytes = this.#buffer.subarray(0, this.#length);
    this.#length = 0;
    return bytes;
  }

  #writeHead(head: number): void {
    if (this.#length + LONGEST_HEAD_BYTES > this.#buffer.length) this.#grow(LONGEST_HEAD_BYTES);
    const buffer = this.#buffer;
    let length = this.#length;
    let rest = head | 0;
    for (; rest >= GROUP; rest >>= GROUP_BITS) buffer[length++] = GROUP | rest;
    buffer[length] = rest;
    this.#length = length + 1;
  }

  #writeList(values: readonly unknown[]): void {
    this.#writeHead(LIST + KINDS * values.length);
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (typeof value === 'number') this.writeNumber(value);
      else this.write(value);
    }
  }

  #writeJson(text: string): void {
    const bytes = Buffer.byteLength(text);
    this.#writeHead(OTHER + KINDS * bytes);
    if (this.#length + bytes > this.#buffer.length) this.#grow(bytes);
    this.#length += this.#buffer.write(text, this.#length);
  }

  #grow(bytes: number): void {
    const larger = Buffer.allocUnsafeSlow(2 ** Math.ceil(Math.log2(this.#length + bytes)));
    this.#buffer.copy(larger);
    this.#buffer = larger;
  }
}

export class ByteReader {
  offset = 0;
  readonly #buffer: Buffer;

  constructor(buffer: Buffer) {
    this.#buffer = buffer;
  }

  get isAtEnd(): boolean {
    return this.offset >= this.#buffer.length;
  }

  get isAtNull(): boolean {
    return this.#buffer[this.offset] === OTHER;
  }

  skip(): void {
    for (let valuesLeft = 1; valuesLeft > 0; valuesLeft--) {
      const head = this.#readHead();
      const amount = Math.floor(head / KINDS);
      if (head % KINDS === LIST) valuesLeft += amount;
      if (head % KINDS === OTHER) this.offset += amount;
    }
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
      const byte = this.#buffer[this.offset++];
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
    this.offset += bytes;
    return JSON.parse(this.#buffer.toString('utf8', this.offset - bytes, this.offset));
  }
}

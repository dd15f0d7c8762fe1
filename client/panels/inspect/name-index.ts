// Finds things by name or number, whatever the case, accents and punctuation.

/** Letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
  ς: 'σ',
};

const NOT_ASCII = /[^ -~]/;

interface Named {
  readonly name: string;
  /** A catalogue number. */
  readonly id?: number;
}

interface Spelling {
  /** The words with a space before and after each. */
  readonly spaced: string;
  /** The words run together. */
  readonly packed: string;
  readonly number: string;
}

interface Query extends Spelling {
  readonly words: readonly string[];
  /** `spaced` without its last space, since the last word may be unfinished. */
  readonly opening: string;
}

/** The loosest match, which every other implies. */
function hasEveryWord({ packed, number }: Spelling, query: Query): boolean {
  return (
    number.startsWith(query.number) ||
    query.words.every((word) => packed.includes(word) || number === word)
  );
}

/** The ways to match, best first. */
const MATCHES: readonly ((name: Spelling, query: Query) => boolean)[] = [
  (name, query) => name.packed === query.packed || name.number === query.number,
  (name, query) => name.spaced.includes(query.spaced),
  (name, query) => name.packed.startsWith(query.packed),
  (name, query) => name.spaced.includes(query.opening),
  (name, query) => name.number.startsWith(query.number),
  (name, query) => name.packed.includes(query.packed),
  hasEveryWord,
];

function wordsOf(text: string): string[] {
  // Nearly all of a catalogue's ten thousand names are ASCII, and this is far quicker for them.
  const asciiWords = NOT_ASCII.test(text) ? null : text.toLowerCase().match(/[a-z\d]+/g);
  if (asciiWords) return asciiWords;

  const plain = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/\p{L}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
  // A name of nothing but punctuation is found by its punctuation.
  return plain.match(/[\p{L}\p{N}]+/gu) ?? plain.match(/\S+/g) ?? [];
}

function spell(words: readonly string[], number: string): Spelling {
  return { spaced: ` ${words.join(' ')} `, packed: words.join(''), number };
}

export class NameIndex<Item extends Named> {
  readonly #spellings: readonly (Spelling & { readonly item: Item })[];

  /** @param items In the order that breaks ties. */
  constructor(items: readonly Item[]) {
    this.#spellings = items.map((item) => {
      const { spaced, packed, number } = spell(wordsOf(item.name), String(item.id ?? ''));
      return { item, spaced, packed, number };
    });
  }

  /** All that match, best first. */
  find(text: string): Item[] {
    const words = wordsOf(text);
    if (words.length === 0) return [];

    // Element files pad catalogue numbers with zeros.
    const spelling = spell(words, words.join('').replace(/^0+(?=\d)/, ''));
    const query = { ...spelling, words, opening: spelling.spaced.trimEnd() };

    const ranks = MATCHES.map((): Item[] => []);
    for (const name of this.#spellings) {
      if (!hasEveryWord(name, query)) continue;
      ranks[MATCHES.findIndex((matches) => matches(name, query))].push(name.item);
    }
    return ranks.reduce((better, worse) => better.concat(worse));
  }
}

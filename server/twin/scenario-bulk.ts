// A short text can stand for a vast value. This measures the value without building it.
import { type Document, isAlias, isNode, Lexer, type Node, Parser, visit } from 'yaml';
import { InputError } from '../common/errors.ts';

const DEEPEST_NESTING = 32;
const MOST_ANCHORS = 1000;
const MOST_ALIASES = 10_000;
const MOST_ALIASED_CHARACTERS = 1_000_000;

const COLLECTIONS = ['block-map', 'block-seq', 'flow-collection'];

/** What a node comes to once every alias in it is written out. */
interface Bulk {
  aliases: number;
  characters: number;
}

/** Comes before parsing, which recurses: a stack that overflows there can abort the process. */
export function refuseDeepNesting(text: string, source: string): void {
  const parser = new Parser();

  for (const lexeme of new Lexer().lex(text)) {
    // The parser moves on only as its tokens are taken.
    Array.from(parser.next(lexeme));
    const open = parser.stack.filter(({ type }) => COLLECTIONS.includes(type));
    if (open.length <= DEEPEST_NESTING) continue;

    const line = text.slice(0, parser.offset).split('\n').length;
    throw new InputError(
      `${source}, line ${line}: lists and keys are nested more than ${DEEPEST_NESTING} deep`,
    );
  }
}

export function refuseVastAliases(document: Document, lineAt: (offset: number) => string): void {
  const anchors = new Map<string, Node>();
  const bulks = new Map<unknown, Bulk>();
  const whole: Bulk = { aliases: 0, characters: 0 };

  visit(document, (_, node, ancestors) => {
    if (!isNode(node)) return;
    const [start, end] = node.range ?? [0, 0];
    const refuse = (cause: string): never => {
      throw new InputError(`${lineAt(start)}: ${cause}`);
    };

    if (node.anchor) {
      anchors.set(node.anchor, node);
      bulks.set(node, { aliases: 0, characters: end - start });
      if (bulks.size > MOST_ANCHORS) refuse(`there are more than ${MOST_ANCHORS} anchors`);
    }

    const target = isAlias(node) ? anchors.get(node.source) : undefined;
    const added = bulks.get(target);
    if (!target || !added) return;
    if (ancestors.includes(target)) refuse('this alias stands inside its own anchor');

    for (const bulk of [whole, ...ancestors.flatMap((ancestor) => bulks.get(ancestor) ?? [])]) {
      bulk.aliases += 1 + added.aliases;
      bulk.characters += added.characters;
    }
    if (whole.aliases > MOST_ALIASES) refuse(`aliases are expanded over ${MOST_ALIASES} times`);
    if (whole.characters > MOST_ALIASED_CHARACTERS) {
      refuse(`aliases expand to over ${MOST_ALIASED_CHARACTERS} characters`);
    }
  });
}

// OMM as XML. Each <omm> is parsed alone, so that it has a line and its damage spoils no other.
import { createRequire } from 'node:module';
import type { XMLParser } from 'fast-xml-parser';
import { blanked, lineCounter } from '../../common/text.ts';
import type { ElementRecord } from './element-record.ts';
import { keywordFinder, type OmmField, ommRecord } from './omm.ts';

const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const OMM_TAG = /<(\/?)(?:\w+:)?omm(?:\s[^<>]*)?>/gi;
const REFERENCE = /&(?:#x([\da-f]{1,5})|#(\d{1,6})|(\w+));/gi;
const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const CUT_SHORT = 'this <omm> is never closed: the file is cut short or damaged';

export function readXmlRecords(commentedText: string): ElementRecord[] {
  const text = commentedText.replace(COMMENT, blanked);
  const lineAt = lineCounter(text);
  const parse = messageParser();
  const records: ElementRecord[] = [];
  let open: { offset: number; line: number } | null = null;

  for (const { 0: tag, 1: slash, index } of text.matchAll(OMM_TAG)) {
    const line = lineAt(index);
    if (slash && open) records.push(parse(text.slice(open.offset, index + tag.length), open.line));
    else if (slash) records.push({ line, reason: 'this </omm> closes no <omm>' });
    else if (open) records.push({ line: open.line, reason: CUT_SHORT });
    open = slash ? null : { offset: index, line };
  }
  return open ? [...records, { line: open.line, reason: CUT_SHORT }] : records;
}

function messageParser(): (xml: string, line: number) => ElementRecord {
  const parser = createParser();
  const keywordOf = keywordFinder();

  function fieldsIn(node: unknown, name: string): OmmField[] {
    if (Array.isArray(node)) return node.flatMap((item) => fieldsIn(item, name));

    const children = new Map(typeof node === 'object' && node ? Object.entries(node) : []);
    const keyword = keywordOf(name);
    if (!keyword) return [...children].flatMap(([tag, child]) => fieldsIn(child, tag));

    const value = String(typeof node === 'string' ? node : (children.get('#text') ?? ''));
    return [{ keyword, value: withCharacters(value), unit: children.get('@_units') }];
  }

  return (xml, line) => {
    let tree: unknown;
    try {
      tree = parser.parse(xml);
    } catch {
      return { line, reason: 'this <omm> is not well-formed XML' };
    }
    return ommRecord(fieldsIn(tree, ''), line);
  };
}

function createParser(): XMLParser {
  const xml: typeof import('fast-xml-parser') = createRequire(import.meta.url)('fast-xml-parser');
  return new xml.XMLParser({
    // Entities that a file declares are never expanded.
    processEntities: false,
    parseTagValue: false,
    removeNSPrefix: true,
    ignoreAttributes: false,
  });
}

function withCharacters(text: string): string {
  return text.replace(REFERENCE, (reference, hex?: string, decimal?: string, name?: string) => {
    if (name) return PREDEFINED.get(name) ?? reference;
    return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
  });
}

// Says what a file holds instead of element sets. Often it is the answer to a failed download.
import type { SkippedRecord } from './element-record.ts';

const LONGEST_QUOTE = 120;
const WEB_PAGE = /<!doctype html|<html[\s>]/i;
const PAGE_TITLE = /<title>([^<]+)/i;
const JSON_ERROR = /"(?:error|login)"\s*:\s*"([^"]+)/i;
const PLAIN_ERROR = /^\s*((?:No (?:Sup)?GP data|GP data has not|Invalid query|NO RESULTS).*)/i;
const EMPTY_LIST = /^\s*\[\s*\]\s*$/;

export function describeNoRecords(text: string, skipped: readonly SkippedRecord[]): string {
  const [first] = skipped;
  if (text.trim() === '') return 'the file is empty';

  if (WEB_PAGE.test(text)) {
    const title = PAGE_TITLE.exec(text)?.[1];
    const page = title ? `a web page, ${quote(title)},` : 'a web page,';
    return `this is ${page} not element sets; download them again`;
  }
  const refusal = (PLAIN_ERROR.exec(text) ?? JSON_ERROR.exec(text))?.[1];
  if (refusal) return `this is a provider's error message, not element sets: ${quote(refusal)}`;

  if (first) {
    const hint = first.reason.includes('checksum')
      ? '; to use it anyway, give --accept-bad-checksums, or acceptBadChecksums in a scenario'
      : '';
    return `no usable element set; line ${first.line}: ${first.reason}${hint}`;
  }
  if (EMPTY_LIST.test(text)) return 'the list is empty: the query matched no satellite';
  return `no element sets found; expected TLE, or OMM as JSON, CSV, XML or KVN, not ${quote(text)}`;
}

function quote(text: string): string {
  const [line] = text.trim().split('\n', 1);
  return `"${line.slice(0, LONGEST_QUOTE)}${line.length > LONGEST_QUOTE ? '…' : ''}"`;
}

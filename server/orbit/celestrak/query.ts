export const CELESTRAK_URL = 'https://celestrak.org';

/** A group's name goes into a URL and a file name. */
export const GROUP_NAME = /^[A-Za-z0-9][\w-]{0,63}$/;
export const GROUP_NAME_RULE = 'must be letters, digits, - and _, such as starlink';

export interface Query {
  readonly group: string;
  readonly supplemental: boolean;
}

/** What the query is called in messages and in the cache. */
export function nameOf({ group, supplemental }: Query): string {
  return `${group.toLowerCase()}${supplemental ? '.supplemental' : ''}`;
}

/** Always OMM: CelesTrak's TLEs leave out every satellite numbered above 99999. */
export function urlOf({ group, supplemental }: Query, baseUrl: string): string {
  const script = supplemental ? 'supplemental/sup-gp.php?FILE' : 'gp.php?GROUP';
  return `${baseUrl.replace(/\/+$/, '')}/NORAD/elements/${script}=${group}&FORMAT=csv`;
}

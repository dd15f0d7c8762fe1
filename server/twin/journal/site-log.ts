import type { SubChord } from '../sub-chord.ts';
import type { Codebook } from './codebook.ts';
import { FIELD_NUMBERS, SITE, type SiteFields, type TimeCode, tablesShelf } from './format.ts';
import type { Journal } from './journal.ts';
import { Register } from './register.ts';

/** Journals a sub-chord's radio links and its way to the sky. */
export class SiteLog {
  readonly #subChord: SubChord;
  readonly #codebook: Codebook;
  readonly #register: Register;
  #satelliteId: number | null = null;
  #breaks = 0;

  constructor(journal: Journal, subChord: SubChord) {
    const ring = journal.codebook.ringNumber(subChord.name);
    this.#subChord = subChord;
    this.#codebook = journal.codebook;
    this.#register = new Register(journal.shelf(tablesShelf(ring, SITE)), SITE);
    subChord.station.onChange = (): void => this.#radioChanged();
  }

  wayChanged(satelliteId: number | null): void {
    this.#satelliteId = satelliteId;
    this.#set('way', [satelliteId, this.#subChord.wayUp, this.#breaks]);
  }

  callsAbandoned(): void {
    this.#breaks++;
    this.wayChanged(this.#satelliteId);
  }

  #radioChanged(): void {
    const { serving, blocked, uplink, linked, heirs } = this.#subChord.station.state;
    const heirCodes = heirs.map(([former, heir]): [number, number, TimeCode] => {
      return [former, heir.satelliteId, this.#codebook.timeCode(heir.untilMs)];
    });
    const radio: SiteFields['radio'] = [serving, blocked ? 1 : 0, linked, heirCodes];
    if (uplink !== null) radio[4] = uplink;
    this.#set('radio', radio);
  }

  #set<Name extends keyof SiteFields>(field: Name, value: SiteFields[Name]): void {
    this.#register.set(FIELD_NUMBERS[field], value);
  }
}

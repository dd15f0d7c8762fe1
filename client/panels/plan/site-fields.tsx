import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { parseLatitudeDeg, parseLongitudeDeg } from '../../../server/common/coordinates.ts';
import { DECIMAL } from '../../../server/common/decimal.ts';
import { InputError } from '../../../server/common/errors.ts';
import type { DraftSite, GroundPoint } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { hasSkyline, type SiteDraft, withNewSite, withSite } from './draft.ts';
import { CrossButton, ErrorLine, TextField } from './parts.tsx';
import { draft, editDraft } from './plan-state.ts';
import { siteField } from './read-draft.ts';
import { attempt, splitCoordinates } from './typed-values.ts';

/** About a kilometre, which is all that a click can mean. */
const PICKED_DECIMALS = 2;
const SHOWN_DECIMALS = 4;

type Problems = ReadonlyMap<string, string>;

function addPicked({ latDeg, lonDeg }: GroundPoint): void {
  const [latitude, longitude] = [latDeg, lonDeg].map((angle) => angle.toFixed(PICKED_DECIMALS));
  draft.value = withNewSite(draft.value, latitude, longitude);
}

function addTyped({ currentTarget: { form } }: { currentTarget: HTMLButtonElement }): void {
  draft.value = withNewSite(draft.value, '', '');
  const name = siteField(draft.value.sites[draft.value.sites.length - 1], 'name');
  // Once its row is there.
  setTimeout(() => form?.querySelector<HTMLInputElement>(`[name="${name}"]`)?.select());
}

function placeOf({ name, latitude, longitude }: SiteDraft): DraftSite | InputError {
  const place = name.trim() || 'A site';
  return attempt(() => ({
    name,
    latDeg: parseLatitudeDeg(latitude, place),
    lonDeg: parseLongitudeDeg(longitude, place),
  }));
}

export function SiteFields({ problems }: { problems: Problems }): VNode {
  const { view } = useWorkspace();
  const { sites, mask } = draft.value;
  const isPicking = view.onGroundPick.value === addPicked;

  useEffect(() => {
    view.draftSites.value = sites
      .map(placeOf)
      .flatMap((at) => (at instanceof InputError ? [] : at));
  }, [view, sites]);
  useEffect(
    () => () => {
      view.draftSites.value = [];
      view.onGroundPick.value = null;
    },
    [view],
  );
  const togglePicking = (): void => {
    view.onGroundPick.value = isPicking ? null : addPicked;
  };

  return (
    <div class="group plan-fields">
      <div class="plan-actions">
        <h4 class="grows">Sites</h4>
        <button type="button" class="button" aria-pressed={isPicking} onClick={togglePicking}>
          Pick on the globe
        </button>
        <button type="button" class="button" name="add-site" onClick={addTyped}>
          Type one in
        </button>
      </div>
      {isPicking && (
        <p class="muted" role="status">
          Each click on the Earth adds a site. <kbd>Esc</kbd> ends that.
        </p>
      )}
      {sites.length === 0 && !isPicking && (
        <p class="muted">None yet. Each site gets a sub-chord: a ring of its own gateways.</p>
      )}
      {sites.length > 0 && (
        <ul class="plan-sites" aria-label="Sites">
          <li class="muted" aria-hidden="true">
            <span>Name</span>
            <span>Latitude</span>
            <span>Longitude</span>
            <span>Mask, °</span>
          </li>
          {sites.map((site) => (
            <SiteRow key={site.id} site={site} commonMask={mask} problems={problems} />
          ))}
        </ul>
      )}
    </div>
  );
}

interface RowProps {
  readonly site: SiteDraft;
  readonly commonMask: string;
  readonly problems: Problems;
}

function SiteRow({ site, commonMask, problems }: RowProps): VNode {
  const edit = (changes: Partial<SiteDraft>): void => {
    draft.value = withSite(draft.value, site.id, changes);
  };
  const remove = (): void => editDraft({ sites: draft.value.sites.filter((it) => it !== site) });
  const field = (
    part: 'name' | 'latitude' | 'longitude' | 'mask',
  ): Parameters<typeof TextField>[0] => ({
    name: siteField(site, part),
    label: `Site’s ${part}`,
    value: site[part],
    problems,
    onInput: (text) => edit({ [part]: text }),
  });

  return (
    <li aria-label={site.name}>
      <TextField {...field('name')} />
      <TextField
        {...field('latitude')}
        placeholder="41.39 N"
        onCommit={(text) => edit(splitCoordinates(text) ?? {})}
      />
      <TextField {...field('longitude')} placeholder="2°10′ E" />
      <TextField
        {...field('mask')}
        placeholder={hasSkyline(site) ? 'skyline' : commonMask}
        disabled={hasSkyline(site)}
      />
      <CrossButton label={`Remove ${site.name}`} onClick={remove} />
      <Reading site={site} />
    </li>
  );
}

/** Says how anything but plain decimals was understood. */
function Reading({ site }: { site: SiteDraft }): VNode | null {
  const typed = [site.latitude.trim(), site.longitude.trim()];
  if (typed.includes('')) return null;

  const place = placeOf(site);
  if (place instanceof InputError) return <ErrorLine message={place.message} />;
  if (typed.every((text) => DECIMAL.test(text) && !/e/i.test(text))) return null;

  const { latDeg, lonDeg } = place;
  const size = (angleDeg: number): string => `${Math.abs(angleDeg).toFixed(SHOWN_DECIMALS)}°`;
  return (
    <p class="muted">
      Read as {size(latDeg)} {latDeg < 0 ? 'S' : 'N'}, {size(lonDeg)} {lonDeg < 0 ? 'W' : 'E'}
    </p>
  );
}

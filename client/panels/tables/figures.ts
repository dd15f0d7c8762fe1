// Numbers with their units.

const COMPASS_POINTS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'];
const LARGER_UNITS = [
  { size: 86_400, symbol: 'd', partSize: 3600, partSymbol: 'h' },
  { size: 3600, symbol: 'h', partSize: 60, partSymbol: 'min' },
  { size: 60, symbol: 'min', partSize: 1, partSymbol: 's' },
];

/** Making one is slow, and a replay asks for several numbers on each frame. */
const FORMATS = [0, 1, 2, 3].map(
  (digits) =>
    new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

/** @param decimals At most 3. */
export function numberOf(value: number, decimals = 0): string {
  const text = FORMATS[decimals].format(Math.abs(value));
  return value < 0 && /[1-9]/.test(text) ? `−${text}` : text;
}

export function signedOf(value: number, decimals: number): string {
  const text = numberOf(value, decimals);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** Only all is 100 %, and only none is 0 %. */
export function percentOf(share: number): string {
  if (share >= 1) return '100 %';
  if (share <= 0) return '0 %';
  if (share < 0.0005) return '< 0.1 %';
  return `${numberOf(Math.min(100 * share, 99.9), 1)} %`;
}

export function degreesOf(angleDeg: number): string {
  return `${numberOf(angleDeg, 1)}°`;
}

export function bearingOf(azimuthDeg: number): string {
  const point = COMPASS_POINTS[Math.round(azimuthDeg / 45) % COMPASS_POINTS.length];
  return `${Math.round(azimuthDeg) % 360}° ${point}`;
}

/** In its two largest units, and never broken over two lines. */
export function durationOf(durationS: number): string {
  return spacedDurationOf(durationS).replaceAll(' ', '\u00a0');
}

function spacedDurationOf(durationS: number): string {
  if (durationS > 0 && durationS < 0.9995) return `${Math.max(1, Math.round(durationS * 1000))} ms`;
  if (durationS < 9.95) return `${Number(durationS.toFixed(1))} s`;

  const unit = LARGER_UNITS.find(({ size }) => Math.round(durationS) >= size);
  if (!unit) return `${Math.round(durationS)} s`;

  const roundedS = Math.round(durationS / unit.partSize) * unit.partSize;
  const whole = `${Math.floor(roundedS / unit.size)} ${unit.symbol}`;
  const parts = (roundedS % unit.size) / unit.partSize;
  return parts === 0 ? whole : `${whole} ${parts} ${unit.partSymbol}`;
}

/** In one unit, for a narrow column. */
export function shortDurationOf(durationS: number): string {
  const unit = LARGER_UNITS.find(({ size }) => durationS >= size);
  return unit ? `${numberOf(durationS / unit.size, 1)} ${unit.symbol}` : durationOf(durationS);
}

export function secondsBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / 1000;
}

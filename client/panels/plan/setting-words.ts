/** A scenario's value on one line, much as YAML would have it. */
export function describeSetting(value: unknown): string {
  if (Array.isArray(value)) return value.map(describeSetting).join('; ');
  if (typeof value !== 'object' || value === null) return String(value);

  const parts = Object.entries(value).map(([key, inner]) => {
    const text = describeSetting(inner);
    return typeof inner === 'object' ? `${key} (${text})` : `${key} ${text}`;
  });
  return parts.join(', ');
}

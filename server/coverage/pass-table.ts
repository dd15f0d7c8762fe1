/** One stay of a satellite above a site's mask. Its times are whole milliseconds. */
export interface Pass {
  readonly satelliteId: number;
  readonly riseMs: number;
  readonly peakMs: number;
  readonly setMs: number;
  readonly peakElevationDeg: number;
  readonly riseAzimuthDeg: number;
  readonly setAzimuthDeg: number;
}

/**
 * A site's passes in order of rise, then of satellite id. They are held as columns because a day of
 * a full constellation has millions. A pass under way at an end of the span is cut to that end.
 */
export type PassTable = { readonly [Field in keyof Pass]: Float64Array };

export function passCount(table: PassTable): number {
  return table.riseMs.length;
}

export function passAt(table: PassTable, row: number): Pass {
  return {
    satelliteId: table.satelliteId[row],
    riseMs: table.riseMs[row],
    peakMs: table.peakMs[row],
    setMs: table.setMs[row],
    peakElevationDeg: table.peakElevationDeg[row],
    riseAzimuthDeg: table.riseAzimuthDeg[row],
    setAzimuthDeg: table.setAzimuthDeg[row],
  };
}

/** @param passes Already in the table's order. */
export function passTableOf(passes: readonly Pass[]): PassTable {
  return tableOfColumns((field) => Float64Array.from(passes, (pass) => pass[field]));
}

/** @param tables One after another in time. */
export function joinPassTables(tables: readonly PassTable[]): PassTable {
  if (tables.length === 1) return tables[0];

  const count = tables.reduce((sum, table) => sum + passCount(table), 0);
  return tableOfColumns((field) => {
    const column = new Float64Array(count);
    let row = 0;
    for (const table of tables) {
      column.set(table[field], row);
      row += passCount(table);
    }
    return column;
  });
}

function tableOfColumns(column: (field: keyof Pass) => Float64Array): PassTable {
  return {
    satelliteId: column('satelliteId'),
    riseMs: column('riseMs'),
    peakMs: column('peakMs'),
    setMs: column('setMs'),
    peakElevationDeg: column('peakElevationDeg'),
    riseAzimuthDeg: column('riseAzimuthDeg'),
    setAzimuthDeg: column('setAzimuthDeg'),
  };
}

import { expect, it } from 'vitest';
import { InputError } from '../../../server/common/errors.ts';
import { readSites } from '../../../server/coverage/site-list.ts';
import { scratchFile } from '../../support/scratch.ts';

function read(content) {
  const warnings = [];
  const sites = readSites(scratchFile('sites.csv', content), (message) => warnings.push(message));
  return { sites, warnings };
}

const LIMA = { name: 'Lima', latDeg: -12.05, lonDeg: -77.5 };

it.each([
  'name,latDeg,lonDeg\nLima,-12.05,-77.5',
  'Our sites, 2022\r\n\r\nLONG,Site Name,LAT\r\n# Oslo,1,2\r\n-77.5,Lima,-12.05,\r\n,,\r\n',
  'sep=;\nid;City;Latitude (°N);Longitude (°E)\n7;Lima;-12,05;-77,5',
  `station\tlatitude_deg\tlng\nLima\t12°03'00"S\t77°30'00"W`,
  '"name", "lat", "lon"\n"Lima", "-12,05", "-77,5"',
  '# name,lat,lon\nLima,-12.05,-77.5',
  '# name,lat,lon\nname,lon,lat\nLima,-77.5,-12.05\nname,lon,lat',
])('reads %j', (content) => {
  const site = { ...LIMA, heightM: 0, mask: null, minDurationS: null };
  expect(read(content)).toEqual({ sites: [site], warnings: [] });
});

it.each([
  ['heightM', '1.250', { heightM: 1.25 }],
  ['Elevation (ft)', '1000', { heightM: 304.8 }],
  ['alt_km', '1.5', { heightM: 1500 }],
  ['elevation', '100 ft', { heightM: 30.48 }],
  ['Min elevation', '"12,5"', { mask: 12.5, heightM: 0 }],
  ['elevationDeg', '30', { mask: 30, heightM: 0 }],
  ['maskDeg', '', { mask: null }],
  ['mask', '0:25 90:40', { mask: [{ elevationDeg: 25 }, { azimuthDeg: 90, elevationDeg: 40 }] }],
  ['minDurationS', '30', { minDurationS: 30 }],
  ['Min duration (min)', '2', { minDurationS: 120 }],
])('reads the column %s holding %s', (heading, cell, wanted) => {
  const content = `name,lat,lon,${heading}\nLima,-12.05,-77.5,${cell}`;
  expect(read(content)).toMatchObject({ sites: [{ ...LIMA, ...wanted }], warnings: [] });
});

it.each([
  ['alt', 154, '"alt" is read as metres'],
  ['elevation', 154, '"elevation" is read as metres'],
  ['height_yd', 0, '"height_yd" is ignored'],
])('says what it makes of the column %s', (heading, heightM, warning) => {
  expect(read(`name,lat,lon,${heading}\nLima,1,2,154`)).toMatchObject({
    sites: [{ heightM }],
    warnings: [expect.stringContaining(warning)],
  });
});

it('takes #1 for a name, and names a site that has none by its place', () => {
  expect(read('name,lat,lon\n#1,1,2\n,3,4').sites).toMatchObject([
    { name: '#1' },
    { name: '3, 4' },
  ]);
});

it.each([
  ['', 'the file is empty'],
  ['Lima,-12,-77', 'no header names a latitude and a longitude'],
  ['name,lat,lon', 'line 1: there are no sites'],
  ['name,lat,lon\n\n"A\nB",1,2\nC,91,2', 'line 5: the latitude "91" is not between'],
  ['name,lat,lon\n"A,1,2\n"B",3,4', 'line 2: a quote is not closed'],
  ['name,lat,lon\nA,1', 'line 2: there is no longitude'],
  ['name,lat,lon\nA,41,39,2,17', 'line 2: 5 cells under 3 headings; quote'],
  ['name,lat,lon\nA,1,2\n"B,1,2\nC,1,2', 'line 3: a quote is not closed'],
  ['name,lat,lon\nA,1,2\nTotal,1,2', 'line 3: "Total" looks like a summary row'],
  ['name,lat,lon\nA,1,2\nname,lon,lat\nB,1,2', 'line 3: a second header'],
  ['name,lat,latitude,lon\nA,1,2,3', 'both "lat" and "latitude"'],
  ['name,lat,N/S,lon\nA,1,S,3', '"N/S" splits a coordinate'],
  ['name,lat,lon,elevation\nA,1,2,25', '"elevation" may be a height or a mask'],
  ['name,lat,lon,heightM\nA,1.5,2,"1,250"', 'line 2: heightM: "1,250" is ambiguous'],
  ['name;lat;lon;heightM\nA;1,5;2;1.250', 'line 2: heightM: "1.250" is ambiguous'],
  ['name,lat,lon,heightM\nA,1,2,40 ft', 'in another unit than its heading'],
  ['name,lat,lon,heightKm\nA,1,2,40', 'is not between -500 and 20000 m'],
])('refuses %j', (content, cause) => {
  expect(() => read(content)).toThrow(InputError);
  expect(() => read(content)).toThrow(cause);
});

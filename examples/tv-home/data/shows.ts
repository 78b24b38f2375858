// 5,000 invented titles. An app would get its own from a server.
import { cycle, Random } from './random';

export type Setting = 'coast' | 'peaks' | 'hills' | 'desert' | 'city' | 'forest' | 'space' | 'island' | 'canyon';

export interface Show {
  readonly id: number;
  readonly title: string;
  readonly kind: 'Film' | 'Series';
  readonly genre: string;
  readonly setting: Setting;
  readonly year: number;
  readonly age: string;
  readonly match: number;
  readonly seconds: number;
  readonly synopsis: string;
}

const words = (text: string): string[] => text.split(/\s+/);

const SETTINGS: Setting[] = ['coast', 'peaks', 'hills', 'desert', 'city', 'forest', 'space', 'island', 'canyon'];

/** In the order of the settings. There are 41 and 25 nouns, so 1,025 pairs go by before one comes again. */
const PLACES = words(`Harbour Glacier Orchard Dune Rooftop Pinewood Orbit Lagoon Canyon
  Beacon Summit Meadow Mirage Tramline Timber Comet Atoll Mesa
  Estuary Snowline Vineyard Caravan Uptown Thicket Nebula Coral Ravine
  Breakwater Icefall Pasture Saltpan Skyline Juniper Quasar Monsoon Sandstone
  Ferry Tundra Harvest Zephyr Boulevard`);
const NOUNS = words(`Lanterns Diaries Almanac Ledger Frequency Postcards Paradox Overture Interval Accord Radio Equation
  Archive Detour Parade Riddle Relay Vigil Sonata Dispatch Bureau Gambit Inquiry Waltz Errand`);
const FORMS = ['P N', 'The P N', 'P N II', 'Last P N', 'A Quiet P N'];

const GENRES = ['Drama', 'Mystery', 'Adventure', 'Comedy', 'Thriller', 'Romance', 'Fantasy'];
const LEADS = [
  'A retired mapmaker',
  'An apprentice radio operator',
  'A disgraced weather forecaster',
  'The last night porter',
  'A stubborn young engineer',
  'A travelling piano tuner',
  'An off-duty detective',
];
const ERRANDS: Record<Setting, string> = {
  coast: 'comes home to a port where the boats return empty of their crews',
  peaks: 'joins a winter survey of a mountain that is on no chart',
  hills: 'inherits a failing farm and forty years of unopened letters',
  desert: 'follows a faint signal across six hundred miles of sand',
  city: 'finds a door to a floor that the building does not have',
  forest: 'takes a post in a fire tower, deep in the northern woods',
  space: 'wakes early on the long flight to a ringed planet',
  island: 'misses the only boat off an island that keeps its own calendar',
  canyon: 'bets everything on a balloon race through the badlands',
};
const HOOKS = [
  'Nobody there wants to talk about last summer.',
  'There are nine days to put things right.',
  'Then an old rival turns up, asking for help.',
  'What begins as a favour becomes the journey of a lifetime.',
  'The truth is stranger, and much closer to home.',
];

function invent(id: number): Show {
  const random = new Random(id);
  const setting = cycle(SETTINGS, id % PLACES.length);
  const form = cycle(FORMS, Math.floor(id / (PLACES.length * NOUNS.length)));
  const kind = random.pick(['Film', 'Series'] as const);
  return {
    id,
    title: form.replace('P N', `${cycle(PLACES, id)} ${cycle(NOUNS, id)}`),
    kind,
    genre: random.pick(GENRES),
    setting,
    year: random.whole(1996, 2026),
    age: random.pick(['All', '7+', '12+', '16+']),
    match: random.whole(78, 99),
    seconds: 60 * (kind === 'Film' ? random.whole(84, 139) : random.whole(24, 58)),
    synopsis: `${random.pick(LEADS)} ${ERRANDS[setting]}. ${random.pick(HOOKS)}`,
  };
}

export const SHOWS: readonly Show[] = Array.from({ length: 5000 }, (_, id) => invent(id));

export function findShow(id: number): Show | undefined {
  return SHOWS[id];
}

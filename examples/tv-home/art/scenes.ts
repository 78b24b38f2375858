// A landscape for each setting, painted from the back to the front.
import { cycle, Random } from '../data/random';
import type { Setting, Show } from '../data/shows';
import { mix, PALETTES, type Palette } from './palettes';
import { balloon, bird, boat, box, land, mesa, oval, palm, pine, spike, times, tree, wave, WIDTH } from './shapes';

export interface Layer {
  readonly path: string;
  readonly fill: string;
  readonly opacity: number;
}

export class Picture {
  readonly layers: Layer[] = [];
  readonly random: Random;
  readonly palette: Palette;
  readonly sunX: number;

  constructor(show: Show) {
    this.random = new Random(show.id);
    this.palette = cycle(PALETTES, show.id);
    this.sunX = this.random.between(130, 260);
    SCENES[show.setting](this);
  }

  /** `nearness` runs from 0, at the horizon, to 1. */
  shade(nearness: number, path: string, opacity = 1): void {
    this.layers.push({ path, fill: mix(this.palette.horizon, this.palette.ink, nearness), opacity });
  }

  light(opacity: number, path: string): void {
    this.layers.push({ path, fill: this.palette.light, opacity });
  }
}

function stars(picture: Picture, count: number): void {
  const { random } = picture;
  const star = (): string => oval(random.between(0, WIDTH), random.between(0, 110), random.between(0.2, 0.7));
  picture.light(0.8, times(count, star));
}

function sky(picture: Picture, sunY: number): void {
  const { random, palette, sunX } = picture;
  const radius = random.between(12, 24);
  const cloud = (): string => oval(random.between(0, WIDTH), random.between(15, 80), random.between(25, 60), 2.2);
  const gull = (index: number): string => bird(sunX - 85 + index * 15, random.between(26, 48));
  if (palette.hasStars) stars(picture, 50);
  else picture.light(0.16, times(6, cloud));
  for (const halo of [3.2, 2.2, 1.5]) picture.light(0.08, oval(sunX, sunY, radius * halo));
  picture.light(1, oval(sunX, sunY, radius));
  if (!palette.hasStars) picture.shade(0.85, times(3, gull));
}

function sea(picture: Picture): void {
  const { random, sunX } = picture;
  const glint = (row: number): string =>
    oval(sunX + random.between(-8, 8), 115 + row * 4.5, random.between(8, 26) - row / 2, 0.7);
  sky(picture, random.between(62, 98));
  picture.shade(0.3, land(wave(random, 110, 7)));
  picture.shade(0.55, box(0, 112, WIDTH, 68));
  picture.light(0.6, times(11, glint));
  picture.shade(0.8, land(wave(random, 160, 3)), 0.7);
}

function coast(picture: Picture): void {
  const x = picture.random.between(255, 285);
  sea(picture);
  picture.light(0.25, `M${x} 55L40 22v52z`);
  picture.shade(1, `M${x - 75} 180l28 -38l14 -5l12 -20h${WIDTH}v63z`);
  picture.shade(1, `M${x - 9} 118l4 -56h-3v-3h16v3h-3l4 56z${spike(x, 51, 7, 8)}`);
  picture.light(1, box(x - 4, 51, 8, 8));
  picture.light(0.7, box(x - 6, 74, 12, 7) + box(x - 7.3, 93, 14.6, 7));
  picture.shade(0.95, boat(x - 125, 127, 11) + boat(x - 185, 117, 6));
}

function island(picture: Picture): void {
  const x = picture.random.between(205, 260);
  sea(picture);
  picture.shade(1, `M${x - 80} 140q80 -34 160 0q-80 8 -160 0z`);
  picture.shade(1, palm(x - 8, 128, 68, -20));
  picture.shade(1, palm(x + 14, 128, 50, 16));
  picture.shade(0.9, boat(x - 135, 118, 7));
}

function peaks(picture: Picture): void {
  const { random } = picture;
  sky(picture, random.between(40, 60));
  for (const index of [0, 3, 1, 2]) {
    const x = 30 + index * 88 + random.between(-18, 18);
    const height = random.between(75, 100) + (index === 2 ? 28 : 0);
    const top = `M${x} ${155 - height}`;
    picture.shade(0.42, spike(x, 155, height, height));
    picture.light(0.85, `${top}l27 27l-11 -4l-5 11l-10 -10l-10 8l-5 -9l-11 2z`);
    picture.shade(0.9, `${top}l-5 24l9 16l-12 26L${x + 10} 155H${x - height}z`, 0.4);
  }
  picture.shade(
    0.8,
    land(() => random.between(122, 142), 16),
  );
  picture.shade(1, land(wave(random, 160, 7)));
}

function hills(picture: Picture): void {
  const { random } = picture;
  sky(picture, random.between(55, 80));
  picture.shade(0.22, land(wave(random, 98, 9)));
  [0.45, 0.7, 1].forEach((nearness, index) => {
    const ground = wave(random, 114 + index * 20, 9);
    const plant = (place: number): string => {
      const x = 300 - place * (34 + index * 14) - random.between(0, 16);
      return tree(x, ground(x), 5 + index * index * 3.5 + random.between(0, 3));
    };
    picture.shade(nearness, land(ground) + times(8 - index * 3, plant));
  });
}

function desert(picture: Picture): void {
  const { random } = picture;
  const x = random.between(170, 250);
  sky(picture, random.between(50, 78));
  for (const [at, height] of [[x - 62, 36] as const, [x, 62] as const]) {
    picture.shade(0.32, spike(at, 124, height * 1.1, height));
    picture.shade(0.58, `M${at} ${124 - height}L${at - height / 4} 124H${at - height * 1.1}z`);
  }
  [0.25, 0.5, 0.75, 1].forEach((nearness, index) => picture.shade(nearness, land(wave(random, 114 + index * 17, 7))));
}

function city(picture: Picture): void {
  const { random } = picture;
  sky(picture, random.between(45, 70));
  [0.3, 0.62, 1].forEach((nearness, index) => {
    let walls = '';
    let windows = '';
    for (let x = -6; x < WIDTH;) {
      const columns = random.whole(3, 5);
      const top = random.between(52, 105) + index * 22;
      const pane = (place: number): string =>
        random.whole(0, 2) ? '' : box(x + 3 + (place % columns) * 5, top + 5 + Math.floor(place / columns) * 6, 2, 2.6);
      walls += box(x, top, columns * 5 + 3, 180) + (random.whole(0, 3) ? '' : spike(x + 9, top, 2, 16));
      windows += times(columns * 6, pane);
      x += columns * 5 + random.between(2, 7);
    }
    picture.shade(nearness, walls);
    picture.light(0.2 + index * 0.25, windows);
  });
}

function forest(picture: Picture): void {
  const { random } = picture;
  sky(picture, random.between(48, 70));
  [0.25, 0.48, 0.72].forEach((nearness, index) => {
    const ground = wave(random, 104 + index * 22, 8);
    const plant = (place: number): string => {
      const x = place * (9 + index * 5) + random.between(0, 6);
      return pine(x, ground(x) + 3, random.between(12, 22) + index * 9);
    };
    picture.shade(nearness, land(ground) + times(36 - index * 8, plant));
  });
  picture.shade(1, land(wave(random, 168, 4)) + pine(296, 172, 135) + pine(258, 172, 88) + pine(14, 172, 100));
}

function space(picture: Picture): void {
  const { random, sunX: x } = picture;
  const radius = random.between(32, 44);
  const ring = (sweep: number): string =>
    `M${x - radius * 2} 82a${radius * 2.04} 13 -11 0 ${sweep} ${radius * 4} ${-radius * 0.78}l-10 2` +
    `a${radius * 2.04 - 10} 8 -11 0 ${1 - sweep} ${20 - radius * 4} ${radius * 0.78 - 4}z`;
  const y = 82 - radius * 0.39;
  picture.shade(1, box(0, 0, WIDTH, 180), 0.6);
  stars(picture, 110);
  picture.light(0.55, ring(1));
  picture.shade(0, oval(x, y, radius));
  picture.shade(
    1,
    `M${x} ${y - radius}a1 1 0 0 1 0 ${2 * radius}a${radius / 2} ${radius} 0 0 0 0 ${-2 * radius}z`,
    0.4,
  );
  picture.light(0.85, ring(0) + oval(x - 105, 36, 6));
  picture.shade(
    0.7,
    land(() => random.between(128, 146), 16),
  );
  picture.shade(1, land(wave(random, 158, 5)));
}

function canyon(picture: Picture): void {
  const { random, sunX } = picture;
  const butte = (place: number): string => mesa(20 + place * 90, 128, random.between(8, 22), random.between(24, 42));
  sky(picture, random.between(68, 90));
  picture.shade(0.3, times(4, butte) + box(0, 126, WIDTH, 54));
  picture.shade(0.62, mesa(268, 148, 24, random.between(66, 88)) + mesa(48, 148, 14, 62) + box(0, 146, WIDTH, 34));
  picture.shade(0.9, balloon(sunX - 34, 52, 15) + balloon(sunX + 26, 30, 7));
  picture.shade(1, land(wave(random, 162, 5)));
}

const SCENES: Record<Setting, (picture: Picture) => void> = {
  coast,
  peaks,
  hills,
  desert,
  city,
  forest,
  space,
  island,
  canyon,
};

// SVG path data, for a picture of 320 by 180.
import type { Random } from '../data/random';

export const WIDTH = 320;
export const HEIGHT = 180;

/** Joins `count` shapes into one path. */
export function times(count: number, draw: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => draw(index)).join('');
}

export const box = (x: number, y: number, width: number, height: number): string =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

export const oval = (x: number, y: number, across: number, down = across): string =>
  `M${x - across} ${y}a${across} ${down} 0 1 1 ${2 * across} 0a${across} ${down} 0 1 1 ${-2 * across} 0z`;

/** A triangle that stands on `y`. */
export const spike = (x: number, y: number, half: number, height: number): string =>
  `M${x - half} ${y}l${half} ${-height}l${half} ${height}z`;

/** Everything below a line, which is given as the height at each x. */
export function land(heightAt: (x: number) => number, step = 4): string {
  return `M0 ${HEIGHT}${times(WIDTH / step + 1, (index) => `L${index * step} ${heightAt(index * step)}`)}V${HEIGHT}z`;
}

/** A rolling line around `y`. */
export function wave(random: Random, y: number, swing: number): (x: number) => number {
  const phase = random.between(0, 6);
  const length = random.between(38, 62);
  return (x) => y + swing * Math.sin(phase + x / length) + (swing / 3) * Math.sin(x / 27 - phase);
}

export const pine = (x: number, y: number, height: number): string =>
  times(4, (tier) => spike(x, y - tier * height * 0.2, height * (0.24 - tier * 0.045), height * 0.42));

export const tree = (x: number, y: number, size: number): string =>
  box(x - size / 9, y - size, size / 4.5, size + 3) +
  oval(x, y - size * 1.7, size * 0.75) +
  oval(x - size / 2, y - size * 1.2, size * 0.6) +
  oval(x + size / 2, y - size * 1.2, size * 0.6);

export function palm(x: number, y: number, height: number, lean: number): string {
  const crown = `${x + lean} ${y - height}`;
  const frond = (index: number): string => {
    const across = Math.cos(index * 0.66 - 0.4) * height * 0.48;
    const down = -Math.sin(index * 0.66 - 0.4) * height * 0.3 + 3;
    return `M${crown}q${across / 2} ${down / 2 - height / 5} ${across} ${down}Q${x + lean + across / 2} ${y - height + down / 2 - 3} ${crown}z`;
  };
  return `M${x - 2.5} ${y}Q${x - 3} ${y - height * 0.6} ${crown}Q${x + 2} ${y - height * 0.6} ${x + 2.5} ${y}z${times(7, frond)}`;
}

export const boat = (x: number, y: number, size: number): string =>
  `M${x - size} ${y}h${2 * size}l${-size / 3} ${size / 3}h${-size * 1.4}z` +
  `M${x} ${y - 1}v${-size * 2}l${size * 0.9} ${size * 2}zM${x - 1} ${y - 1}v${-size * 1.5}l${-size * 0.7} ${size * 1.5}z`;

export const balloon = (x: number, y: number, size: number): string =>
  `M${x - size} ${y}a${size} ${size} 0 1 1 ${2 * size} 0q0 ${size * 0.6} ${-size * 0.75} ${size * 1.3}h${-size / 2}` +
  `q${-size * 0.75} ${-size * 0.7} ${-size * 0.75} ${-size * 1.3}z${box(x - size / 6, y + size * 1.5, size / 3, size / 4)}`;

export const mesa = (x: number, y: number, half: number, height: number): string =>
  `M${x - half - height * 0.7} ${y}l${height * 0.6} ${-height * 0.42}l${height * 0.1} ${-height * 0.52}h${half * 0.4}` +
  `l2 ${-height * 0.06}h${half * 1.4}l${height * 0.12} ${height * 0.58}L${x + half + height * 0.8} ${y}z`;

export const bird = (x: number, y: number): string => `M${x} ${y}q3 -2.5 5 1q2 -3.5 5 -1q-3 -1 -5 2.5q-2 -3.5 -5 -2.5z`;

export interface Palette {
  readonly sky: string;
  readonly horizon: string;
  readonly light: string;
  /** The nearest land. What is further off fades towards the horizon. */
  readonly ink: string;
  readonly hasStars: boolean;
}

export const PALETTES: readonly Palette[] = [
  { sky: '#3b1c68', horizon: '#ff8a5c', light: '#ffe9b0', ink: '#1c0f33', hasStars: false },
  { sky: '#04183a', horizon: '#3fd0c9', light: '#eafff8', ink: '#03142b', hasStars: true },
  { sky: '#d9482b', horizon: '#ffd27a', light: '#fff8dc', ink: '#38100f', hasStars: false },
  { sky: '#2778c9', horizon: '#d3f0f2', light: '#fffbe6', ink: '#0a2745', hasStars: false },
  { sky: '#150b3d', horizon: '#f0479b', light: '#ffd9a0', ink: '#10072b', hasStars: true },
  { sky: '#17706b', horizon: '#ece59a', light: '#fffde8', ink: '#07261f', hasStars: false },
  { sky: '#2a0710', horizon: '#f0452f', light: '#ffd08a', ink: '#17040a', hasStars: true },
  { sky: '#6a6fd1', horizon: '#ffc9cf', light: '#fff6ee', ink: '#221a4a', hasStars: false },
  { sky: '#060c26', horizon: '#5679e0', light: '#f3f1d9', ink: '#050a1f', hasStars: true },
  { sky: '#1d4e6b', horizon: '#ffb45e', light: '#fff1c4', ink: '#101c2b', hasStars: false },
  { sky: '#0c1f1c', horizon: '#7fc96b', light: '#f4ffd1', ink: '#061410', hasStars: true },
];

/** Blends two `#rrggbb` colours. */
export function mix(from: string, to: string, share: number): string {
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16);
  const channels = [1, 3, 5].map((at) => Math.round(channel(from, at) * (1 - share) + channel(to, at) * share));
  return `rgb(${channels.join()})`;
}

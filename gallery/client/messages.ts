// What a page of the site and a frame in it say to each other.

/** A sample for the sandbox to run. */
export interface Run {
  markup: string;
  /** The text of its program, if it has one, which tells what libraries it needs. */
  source: string;
  /** That program, compiled: by the build, or by the page after an edit. */
  script?: { url: string } | { text: string };
}

export type FromFrame =
  | { type: 'ready' }
  | { type: 'height'; height: number }
  | { type: 'fault'; message: string }
  | { type: 'focus' }
  | { type: 'tab' }
  | { type: 'leave'; isBackwards: boolean };

export function tellPage(message: FromFrame): void {
  // A sandboxed frame has no origin that could be named, nor any secret to tell.
  window.parent.postMessage(message, '*');
}

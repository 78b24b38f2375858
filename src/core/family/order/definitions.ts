// A custom element gets its shadow root when it is defined, which no observer hears.
//
// Most tags with a hyphen are AngularJS's components, and are never defined. A promise for each listener would keep it
// for good, so there is one for each tag. Like the browser's registry, this is shared by all the apps of a page.
const asked = new Set<string>();

/** Each is called after any tag that was asked about is defined. */
export const definitionListeners = new Set<() => void>();

export function askAbout(tag: string): void {
  if (asked.has(tag)) return;
  asked.add(tag);
  // A few names with a hyphen are reserved, and their promises are rejected.
  (window as Partial<Window>).customElements?.whenDefined(tag).then(
    () => Array.from(definitionListeners, (listener) => listener()),
    () => {},
  );
}

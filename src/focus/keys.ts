/** Key names, each with the `event.key` values and key codes that mean it. */
export type KeyBindings = Record<string, readonly (string | number)[]>;

/** Lower-case key names by `event.key` or key code. */
export type KeyMap = Map<string | number, string>;

const DEFAULTS: KeyBindings = {
  left: [37],
  up: [38],
  right: [39],
  down: [40],
  home: [36],
  end: [35],
  pageUp: [33],
  pageDown: [34],
  enter: [13],
  space: [32],
  tab: [9],
  // 10009 is Back on Tizen, and 461 on webOS.
  back: ['GoBack', 'BrowserBack', 27, 10009, 461],
};

export function bindKeys(map: KeyMap, bindings: KeyBindings): KeyMap {
  for (const name of Object.keys(bindings)) {
    for (const key of ([] as (string | number)[]).concat(bindings[name] ?? [])) map.set(key, name.toLowerCase());
  }
  return map;
}

export function defaultKeyMap(): KeyMap {
  return bindKeys(new Map(), DEFAULTS);
}

/** What a key types or is called, in lower case. Old browsers have only key codes. */
export function rawKey(event: Partial<Pick<KeyboardEvent, 'key' | 'keyCode'>>): string {
  const code = event.keyCode ?? 0;
  return (event.key ?? (code === 32 || (code > 47 && code < 91) ? String.fromCharCode(code) : '')).toLowerCase();
}

/** The defaults are key codes, so that an app's binding of either kind overrides them. */
export function keyName(map: KeyMap, event: Pick<KeyboardEvent, 'key' | 'keyCode'>): string {
  return (
    map.get(event.key) ??
    map.get(event.keyCode) ??
    // An event made by a script may have a `key` and no code.
    rawKey(event)
      .replace(/^arrow/, '')
      .replace(' ', 'space')
      .replace('escape', 'back')
  );
}

// What keys are called. Remotes and old TV browsers identify them only by `keyCode`.

/** Key names, each with the `event.key` values and key codes that mean it. */
export type KeyBindings = Record<string, readonly (string | number)[]>;

type Key = Partial<Pick<KeyboardEvent, 'key' | 'keyCode'>>;

/** These are key codes, so that an app's binding of either kind overrides them. */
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
  delete: [46],
  // 10009 is Back on Tizen, and 461 on webOS.
  back: ['GoBack', 'BrowserBack', 27, 10009, 461],
};

/** What a key types or is called, in lower case. Old browsers have only key codes. */
export function rawKey({ key, keyCode = 0 }: Key): string {
  const isPrintable = keyCode === 32 || (keyCode > 47 && keyCode < 91);
  return (key ?? (isPrintable ? String.fromCharCode(keyCode) : '')).toLowerCase();
}

/** An event made by a script may have a `key` and no code. */
function guessName(event: Key): string {
  return rawKey(event)
    .replace(/^arrow/, '')
    .replace(' ', 'space')
    .replace('escape', 'back');
}

/** One app's names for keys, in lower case. */
export class KeyMap {
  private readonly names = new Map<string | number | undefined, string>();

  constructor() {
    this.bind(DEFAULTS);
  }

  bind(bindings: KeyBindings): void {
    for (const name of Object.keys(bindings)) {
      const keys = ([] as (string | number)[]).concat(bindings[name] ?? []);
      for (const key of keys) this.names.set(key, name.toLowerCase());
    }
  }

  nameOf(event: Key): string {
    return this.names.get(event.key) ?? this.names.get(event.keyCode) ?? guessName(event);
  }
}

const PLAIN = /* @__PURE__ */ new KeyMap();

/** The name of the key on the keyboard, whatever an app has mapped it to. */
export function plainName(event: Key): string {
  return PLAIN.nameOf(event);
}

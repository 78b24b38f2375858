import { press } from './dispatch';
import { bindKeys, defaultKeyMap } from './keys';
import type { FocusProvider, FocusService } from './types';

export function focusProvider(): FocusProvider & { $get(): FocusService } {
  const keyMap = defaultKeyMap();
  return {
    mapKeys(bindings) {
      bindKeys(keyMap, bindings);
    },
    $get: () => ({ press, _keyMap: keyMap }),
  };
}

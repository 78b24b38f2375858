export { definitionOf, replaceController, stubDirectives, type Which } from './testing/definitions';
export { fakeParent, type FakeParent } from './testing/fake-parent';
export {
  callLink,
  createController,
  type ControllerOptions,
  type IsolateOptions,
  type Linked,
} from './testing/isolate';
export { assertNoLeaks } from './testing/leaks';
export { mount, type Mounted, type MountOptions } from './testing/mount';
export { press, type PressOptions } from './testing/press';

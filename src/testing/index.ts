export { definitionOf, replaceController, stubDirectives, type Which } from './definitions';
export { fakeParent, type FakeParent } from './fake-parent';
export { callLink, createController, type ControllerOptions, type IsolateOptions, type Linked } from './isolate';
export { assertNoLeaks } from './leaks';
export { mount, type Mounted, type MountOptions } from './mount';
export { press, type PressOptions } from './press';

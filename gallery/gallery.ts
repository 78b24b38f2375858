import angular from 'angular';
import kinModule from 'angular-kin';
import { showInspector } from 'angular-kin/inspector';
import { tabsModule } from 'angular-kin/patterns';

const debugInfoOff = [
  '$compileProvider',
  (provider: angular.ICompileProvider) => void provider.debugInfoEnabled(false),
];

function start(id: string, module: string): void {
  const element = document.getElementById(id);
  // An example with `ng-app` starts itself.
  if (element && !element.querySelector('[ng-app]'))
    angular.bootstrap(element, [module, debugInfoOff], { strictDi: true });
}

function onToggle(id: string, attribute: string, apply: (isOn: boolean) => void): void {
  const button = document.getElementById(id);
  button?.addEventListener('click', () => {
    const isOn = button.getAttribute(attribute) !== 'true';
    button.setAttribute(attribute, String(isOn));
    apply(isOn);
  });
}

async function copy(button: Element): Promise<void> {
  const code = button.nextElementSibling as Element;
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    window.getSelection()?.selectAllChildren(code);
    button.textContent = 'Selected';
  }
  setTimeout(() => (button.textContent = 'Copy'), 1500);
}

start('demo', (window as { example?: { default: string } }).example?.default ?? kinModule);
start('source', tabsModule);

let closeInspector: (() => void) | undefined;
onToggle('inspect', 'aria-pressed', (isOn) => {
  const [root, container] = ['demo', 'inspector'].map((id) => document.getElementById(id) ?? undefined);
  closeInspector?.();
  closeInspector = isOn ? showInspector({ root, container }) : undefined;
});
onToggle('menu-toggle', 'aria-expanded', (isOn) => document.body.classList.toggle('menu-open', isOn));
document.addEventListener('click', ({ target }) => {
  if ((target as Element).matches('.copy')) void copy(target as Element);
});

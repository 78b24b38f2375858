/** How others see a controller: as its `facade` if it has one, else as itself. */
export type Seen<Controller> = Controller extends { facade: infer Facade } ? Facade : Controller;

const controllers = new WeakMap<object, object>();

export function seen(controller: object): object {
  const { facade } = controller as { facade?: object };
  if (!facade) return controller;
  controllers.set(facade, controller);
  return facade;
}

/** The controller behind something that `seen` returned. */
export function behind(view: object): object {
  return controllers.get(view) ?? view;
}

// ng-repeat reorders through $animate.move(). Whoever hears of the first move can stop observing,
// which spares the browser four mutation records a row. Any other kind of move is still observed.

export interface MoveListener {
  _beforeMove?: (node: Node) => void;
}

/** By the node whose children may move. Of several listeners, only the last is told. */
export const moveListeners = new WeakMap<Node, MoveListener>();

interface Mover {
  move: (...args: unknown[]) => unknown;
}

export function announceMoves($animate: Mover): Mover {
  const { move } = $animate;
  $animate.move = (...args) => {
    const node = (args[0] as Partial<JQLite>)[0];
    if (node?.parentNode) moveListeners.get(node.parentNode)?._beforeMove?.(node);
    return move.apply($animate, args);
  };
  return $animate;
}

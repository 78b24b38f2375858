// Whether an arrow should go to a member that the user cannot see as things stand.
import { safe } from '../../shared/forms';
import { boxOf, floats, isDisplaced, shapeOf } from '../browser/boxes';
import { attributeOf, childrenOf, closest, isElement, matches, parentOf, styleOf } from '../browser/dom';
import type { Track } from '../browser/scrollers';
import { EVERYWHERE, gapBetween, sizeOf, spanOf, union, type Box, type Span } from '../geometry';

/** Equal for elements that one template seems to have made. */
function makeOf(element: Element): string {
  return [
    safe(element).localName,
    attributeOf(element, 'class')?.trim().split(/\s/)[0],
    styleOf(element).position,
  ].join();
}

export function siblingsLike(element: Element): HTMLElement[] {
  const { previousElementSibling, nextElementSibling } = safe(element);
  const siblings = [previousElementSibling, nextElementSibling].filter(isElement);
  return siblings.filter((other) => makeOf(other) === makeOf(element));
}

/**
 * The tiles of a rail are alike and stand side by side, and some are in view. Two drawers may be alike too, but they lie
 * apart, or are both out of view.
 */
function isOnRail(element: HTMLElement, { axis, view }: Track): boolean {
  const gapTo = (span: Span, other: Element): number => {
    const box = boxOf(other);
    return box ? gapBetween(span, spanOf(box, axis)) : Infinity;
  };
  const own = spanOf(boxOf(element) ?? EVERYWHERE, axis);
  // A drawer beside the page's main box is the only one of the two that has been moved, or else differs in size.
  const isPlacedAlike = (sibling: HTMLElement): boolean =>
    isDisplaced(sibling) === isDisplaced(element) &&
    (!floats(element) || layoutSizeOf(sibling) === layoutSizeOf(element));
  const layoutSizeOf = (other: HTMLElement): number => safe(other)[axis === 'x' ? 'offsetWidth' : 'offsetHeight'];
  const isBeside = (sibling: HTMLElement): boolean =>
    Math.abs(gapTo(own, sibling)) < sizeOf(own) / 2 && isPlacedAlike(sibling);
  const isInView = (other: Element): boolean => gapTo(view, other) < 0 && makeOf(other) === makeOf(element);
  return siblingsLike(element).some(isBeside) && childrenOf(parentOf(element) as HTMLElement).some(isInView);
}

/**
 * Whether a member that a box cuts off comes into view when it gets focus. The browser scrolls even a box with
 * `overflow: hidden`, and the app moves a rail. But a drawer that styles have moved out of the box is meant to stay there.
 * `inside` is the way from the member up to the box.
 */
export function comesIntoView(track: Track, inside: readonly HTMLElement[]): boolean {
  const { axis, view } = track;
  const own = boxOf(inside[0] as HTMLElement) as Box;
  const isOutside = (element: HTMLElement | undefined): boolean =>
    !!element && gapBetween(spanOf(union(own, boxOf(element) ?? own), axis), view) > -1;
  const isPutAway = (element: HTMLElement, depth: number): boolean =>
    isOutside(element) && !isOutside(inside[depth + 1]) && isDisplaced(element) && !isOnRail(element, track);
  if (inside.some(isPutAway)) return false;
  const isInRange = (track.isPage || track.scrolls) && gapBetween(track.sweep(spanOf(own, axis)), view) < 0;
  return isInRange || inside.some((element) => isOnRail(element, track));
}

/** A row's buttons may be transparent until it has focus. A dialog that has faded out is fixed, or takes no clicks. */
export function showsOnFocus(transparent: HTMLElement, member: HTMLElement): boolean {
  const { pointerEvents, position } = styleOf(transparent);
  return transparent === member || (pointerEvents !== 'none' && position !== 'fixed');
}

/** By the usual ways to write a shape of no size. */
export function hasEmptyShape(element: HTMLElement): boolean {
  return /(circle|ellipse)\(0|inset\((50%\)|[^)]*100%)|rect\(([01]px,? ?){4}/.test(shapeOf(element));
}

/**
 * Any colour counts, since a backdrop that only dims a control still sets it out of use. A tooltip goes when focus moves
 * on, and a sticky header or a gradient that fades is no screen.
 */
export function hidesWhatIsBehind(cover: HTMLElement): boolean {
  const { backgroundColor, backgroundImage } = styleOf(cover);
  const isColoured = !/^(transparent|rgba\(.*, 0\))$/.test(backgroundColor);
  const isPicture = !/^none|rgba/.test(backgroundImage) || matches(cover, 'img,video,iframe');
  const isNoScreen = (other: HTMLElement): boolean =>
    styleOf(other).opacity === '0' || matches(other, '[role=tooltip],.tooltip');
  return (isColoured || isPicture) && styleOf(cover).position !== 'sticky' && !closest(cover, isNoScreen);
}

/**
 * What the user sees in place of a hidden field. A label draws a checkbox. A select widget shrinks its field to a dot
 * beside the box that it draws, and a code editor keeps its own alone in a wrapper of no height.
 */
export function facesOf(field: HTMLElement): HTMLElement[] {
  const labels: HTMLElement[] = Array.from((field as Partial<HTMLInputElement>).labels ?? []);
  const wrapper = matches(field, 'input,textarea') && floats(field) && parentOf(field);
  if (!wrapper) return labels;
  if (childrenOf(wrapper).length === 1 && !safe(wrapper).offsetHeight) return labels.concat(parentOf(wrapper) ?? []);
  return labels.concat(field.offsetWidth < 3 ? wrapper : []);
}

import type * as angular from 'angular';
import type { KinController } from '../shared/messages/owner';
import { hostOfOwner } from '../core/controller-tools/owner';
import { PanelContent, type PanelState } from '../core/content/panel-content';
import { afterDigest } from '../core/controller-tools/timing';
import { canSlide, Slide } from './slide';
import type { SectionState } from './state';

/** A section's panel: its content, which may slide open and shut. */
export class Panel {
  readonly element: HTMLElement;
  private readonly content: PanelContent;
  private wanted?: PanelState;
  private slide?: Slide;
  /** False in the digest that makes the panel, and in one that reveals something in it: those show it at once. */
  private maySlide = false;

  constructor(
    private readonly owner: KinController,
    $element: JQLite,
    $transclude: angular.ITranscludeFunction,
    reveal: () => void,
  ) {
    const element = (this.element = $element[0] as HTMLElement);
    const isHiddenByApp = element === hostOfOwner(owner).node && element.hidden;
    this.content = new PanelContent(owner, $element, $transclude, () => {
      this.maySlide = false;
      reveal();
    });
    // PanelContent takes a `hidden` that is there at the start for its own.
    if (isHiddenByApp) element.hidden = true;
  }

  update(state: SectionState, isFindable: boolean): void {
    const { isShown, isEager = false, isAnimated, whenHidden = 'keep' } = state;
    const isTurning = isShown !== !!this.wanted?.isShown;
    this.wanted = { isShown, isEager, isFindable, whenHidden };
    if (isTurning && isAnimated && this.maySlide && canSlide(this.element)) {
      this.slide ??= new Slide(hostOfOwner(this.owner), this.element, () => this.draw());
      this.slide.start(isShown);
    } else if (isTurning) this.slide?.stop();
    this.draw();
    if (isAnimated && !this.maySlide) afterDigest(this.owner, () => (this.maySlide = true));
  }

  /** Content stays until it has slid shut. */
  private draw(): void {
    const { wanted } = this;
    if (wanted) this.content.update(this.slide?.isRunning ? { ...wanted, isShown: true } : wanted);
  }
}

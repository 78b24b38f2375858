// What must hold in the TV app after any key. The functions that run in the page are ES2017, for Chromium 64.

/** `Left` is `ArrowLeft`, and a number is a remote's key code. */
export function keyNamed(name) {
  return /^\d\d+$/.test(name) ? Number(name) : name.replace(/^(Left|Right|Up|Down)$/, 'Arrow$1');
}

export function labelOfFocus() {
  const element = document.activeElement;
  return element === document.body ? 'nothing' : element.getAttribute('aria-label') || element.textContent.trim();
}

/** Says what is wrong, unless exactly one member has focus, and it is shown, and it is in the trap if there is one. */
export function faultInFocus() {
  const element = document.activeElement;
  const marked = Array.from(document.querySelectorAll('.kin-focused')).filter((one) =>
    one.matches('button, [focus-node]'),
  );
  const trap = document.querySelector('[focus-trap]');
  if (!element.matches('.tv button, .tv [focus-node]')) return `Focus is on ${element.localName}, which is no member.`;
  if (marked.length !== 1 || marked[0] !== element) return `${marked.length} members are marked, for one with focus.`;
  if (!element.offsetWidth || getComputedStyle(element).visibility !== 'visible') return 'The member is hidden.';
  return trap && !trap.contains(element) ? 'Focus is outside the trap.' : '';
}

/** Says what is wrong, unless all of the focused member is in view and nothing covers its middle. */
export function faultInView() {
  const element = document.activeElement;
  const box = element.getBoundingClientRect();
  for (let above = element.parentElement; above; above = above.parentElement) {
    const frame = above.getBoundingClientRect();
    const beyond = Math.max(
      frame.left - box.left,
      frame.top - box.top,
      box.right - frame.right,
      box.bottom - frame.bottom,
    );
    const clips = getComputedStyle(above).overflowY !== 'visible';
    if (clips && beyond > 1.5) return `The member is ${Math.round(beyond)} pixels outside .${above.classList[0]}.`;
  }
  const top = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
  return element.contains(top) ? '' : `The member is covered by ${top && top.className}.`;
}

/** Resolves once no scroller and no transition has moved the focused member for some frames. */
export function untilStill() {
  return new Promise((resolve) => {
    let last;
    let stillFrames = 0;
    (function look() {
      const { left, top, width } = document.activeElement.getBoundingClientRect();
      const place = [left, top, width].join();
      stillFrames = place === last ? stillFrames + 1 : 0;
      last = place;
      if (stillFrames > 3) resolve();
      else requestAnimationFrame(look);
    })();
  });
}

/** Gives scrolling some rounds in which to end: on a busy machine it may stall, or be slow to start. */
export async function faultOnceStill(page) {
  let fault;
  for (let round = 0; round < 30 && fault !== ''; round++) {
    await page.evaluate(untilStill);
    fault = await page.evaluate(faultInView);
  }
  return fault;
}

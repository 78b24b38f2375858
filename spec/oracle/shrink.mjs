// Makes a fault small enough to read. fast-check's own shrinking takes hundreds of tries, and each is a page load here.
import { markupOf, partsOf } from './pages.mjs';

const TIME_LIMIT = 20000;

/** The page with one part changed. `change` returns the parts that take its place. */
function edit(page, chosen, change) {
  const visit = (part) =>
    part === chosen ? change(part) : [{ ...part, ...(part.blocks && { blocks: part.blocks.flatMap(visit) }) }];
  const [result] = visit(page);
  return { ...result, dialog: page.dialog && visit(page.dialog)[0] };
}

/** Each smaller case to try, the boldest first. */
function* smallerCases({ page, steps }) {
  for (let size = steps.length >> 1; size > 0; size >>= 1) {
    for (let from = 0; from + size < steps.length; from += size) yield { page, steps: steps.toSpliced(from, size) };
  }
  for (const part of partsOf(page).slice(1)) {
    if (part.blocks || part.kind) yield { page: edit(page, part, () => []), steps };
    if (part.blocks && part.kind) yield { page: edit(page, part, ({ blocks }) => blocks), steps };
  }
}

/** Leaves out steps and parts of the page for as long as the same kind of fault remains. */
export async function shrink(twins, fault) {
  const deadline = Date.now() + TIME_LIMIT;
  let smallest = fault;
  for (let index = 0; Date.now() < deadline;) {
    const smaller = [...smallerCases(smallest)][index];
    if (!smaller) break;
    const found = await twins.play(smaller.page, smaller.steps);
    if (found?.kind !== fault.kind) index++;
    else [smallest, index] = [found, found.steps.length < smallest.steps.length ? 0 : index];
  }
  return (await twins.findFault(smallest.page, smallest.steps)) ?? fault;
}

export function report({ page, story, differences }) {
  const steps = story.map((text, index) => `${index + 1}. ${text}`);
  return [markupOf(page, true), '', ...steps, '', ...differences].join('\n');
}

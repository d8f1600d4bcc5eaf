/** A pointer this near to the top or the bottom of the window scrolls it. */
const EDGE_PX = 80;

/** Only shifts the rows on the screen, until `drop` gets the new place. Escape, or aborting the result, cancels it. */
export function dragRow(
  row: HTMLElement,
  start: PointerEvent,
  drop: (index: number) => void,
): AbortController {
  const list = row.parentElement as HTMLElement;
  const rows = [...list.children] as HTMLElement[];
  const from = rows.indexOf(row);
  list.dataset.dragging = "";
  row.dataset.dragged = "";
  // Places are measured from the top of the list, so that scrolling does not change them.
  const listTop = (): number => list.getBoundingClientRect().top;
  const places = rows.map((each) => ({
    top: each.getBoundingClientRect().top - listTop(),
    height: each.offsetHeight,
  }));
  const { top = 0, height = 0 } = places[from] ?? {};
  const room = height + (parseFloat(getComputedStyle(list).rowGap) || 0);
  const grabbedAt = start.clientY - listTop();
  let pointerY = start.clientY;
  let to = from;
  let frame = 0;

  function shiftRows(): void {
    const distance = Math.min(
      Math.max(pointerY - listTop() - grabbedAt, -top),
      list.offsetHeight - top - height,
    );
    // A row gives way once the dragged one's leading edge has passed its middle.
    const shifts = places.map((place, index) => {
      const middle = place.top + place.height / 2;
      if (index < from) return top + distance < middle ? 1 : 0;
      return index > from && top + height + distance > middle ? -1 : 0;
    });
    to = shifts.reduce<number>((place, shift) => place - shift, from);
    rows.forEach(
      (each, index) =>
        (each.style.translate = `0 ${each === row ? distance : (shifts[index] ?? 0) * room}px`),
    );
  }

  function scrollAtEdges(): void {
    const { top, bottom } = list.getBoundingClientRect();
    const up = top < EDGE_PX ? Math.max(0, EDGE_PX - pointerY) : 0;
    const down = bottom > innerHeight - EDGE_PX ? Math.max(0, pointerY - innerHeight + EDGE_PX) : 0;
    scrollBy(0, (down - up) / 4);
    shiftRows();
    frame = requestAnimationFrame(scrollAtEdges);
  }

  const controller = new AbortController();
  const { signal } = controller;
  signal.addEventListener("abort", () => {
    cancelAnimationFrame(frame);
    delete list.dataset.dragging;
    delete row.dataset.dragged;
    for (const each of rows) each.style.translate = "";
  });
  function follow(event: PointerEvent): void {
    if (event.pointerId !== start.pointerId) return;
    pointerY = event.clientY;
    shiftRows();
    if (event.type === "pointermove") return;
    controller.abort();
    if (event.type === "pointerup" && to !== from) drop(to);
  }
  for (const name of ["pointermove", "pointerup", "pointercancel"] as const)
    window.addEventListener(name, follow, { signal });
  window.addEventListener("keydown", ({ key }) => key === "Escape" && controller.abort(), { signal });
  scrollAtEdges();
  return controller;
}

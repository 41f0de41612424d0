export type Part = "title" | "guide" | "advice";

/** For a control that is about to leave the page: keyboard and screen go on from a part that stays. */
export function focusOn(frame: HTMLElement | null, part: Part): void {
  const element = frame?.querySelector<HTMLElement>(`[data-part=${part}]`);
  if (!element) return;
  element.focus({ preventScroll: true });
  const { top } = element.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.8) element.scrollIntoView();
}

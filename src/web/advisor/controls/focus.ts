/** For a control that is about to leave the page: keyboard and screen go on from a part that stays. */
export function focusOn(id: "advice" | "guide"): void {
  const element = document.getElementById(id);
  if (!element) return;
  element.focus({ preventScroll: true });
  const { top } = element.getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) element.scrollIntoView();
}

import type { ComponentChildren } from "preact";

interface Props {
  readonly children: ComponentChildren;
  readonly class?: string;
  /** How many items it leaves. */
  readonly count?: number;
  readonly deadEnd?: boolean;
  /** It was made for the turn before, so taking it would undo the latest one. It keeps the focus, unlike a dead end. */
  readonly stale?: boolean;
  readonly pressed?: boolean;
  onTake(): void;
}

/** A next turn that the server has worked out. */
export function Offer({ children, class: look = "pill", count, deadEnd, stale, pressed, onTake }: Props) {
  return (
    <button
      type="button"
      class={look}
      disabled={deadEnd}
      aria-disabled={stale || undefined}
      aria-pressed={pressed}
      onClick={() => stale || onTake()}
    >
      {children} {count !== undefined && <Count value={count} />}
    </button>
  );
}

export function Count({ value }: { value: number }) {
  return (
    <span class="count">
      {value.toLocaleString("en")}
      <span class="unseen"> {value === 1 ? "match" : "matches"}</span>
    </span>
  );
}

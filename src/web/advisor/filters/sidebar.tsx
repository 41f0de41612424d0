import { useState } from "preact/hooks";
import { focusOn } from "../controls/focus.ts";
import { matchCount } from "../controls/format.ts";
import { Filters } from "./filters.tsx";
import { Interests, type Suggested } from "./interests.tsx";

/** Always open on a wide screen. On a narrow one, it folds behind a button. */
export function Sidebar({ suggested, count }: { suggested: Suggested; count?: number }) {
  const [open, setOpen] = useState(false);
  return (
    <aside class="sidebar stack" aria-label="Priorities and filters">
      <button type="button" class="fold" aria-expanded={open} onClick={() => setOpen(!open)}>
        Priorities and filters
      </button>
      <div class={open ? "stack" : "stack folded"}>
        <Interests suggested={suggested} />
        <Filters />
        {count !== undefined && (
          <button
            type="button"
            class="primary done"
            onClick={() => {
              setOpen(false);
              requestAnimationFrame(() => focusOn("advice"));
            }}
          >
            Show {matchCount(count)}
          </button>
        )}
      </div>
    </aside>
  );
}

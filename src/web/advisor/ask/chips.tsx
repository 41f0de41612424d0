import { useLayoutEffect, useRef } from "preact/hooks";
import type { RequirementFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { ChipButton } from "../controls/chip-button.tsx";
import { capitalized } from "../controls/format.ts";
import { useAdvice } from "../state/advice.ts";
import { Chip, type Step } from "./chip.tsx";
import { ExcludedChip } from "./excluded-chip.tsx";
import { LikeChip } from "./like-chip.tsx";

const SEARCH_ID = "search";

interface Props {
  /** The search, the customer's own in the order that they were sent, and then those of the critiques. */
  readonly requirements: readonly RequirementFragment[];
  readonly stale: boolean;
  /** Whether each can be softened and moved, and not only removed. */
  readonly isEditing: boolean;
}

export function Chips({ requirements: all, stale, isEditing }: Props) {
  const { t } = useWords();
  const {
    place: { said },
    say,
    focusOn,
  } = useAdvice();
  const search = said.search ? all.find(({ id }) => id === SEARCH_ID) : undefined;
  const requirements = all.filter((it) => it !== search);
  const own = said.requirements ?? [];
  const list = useRef<HTMLOListElement>(null);
  const dragged = useRef<number | undefined>(undefined);
  const moved = useRef<{ to: number; step: Step } | undefined>(undefined);

  // The focus follows a chip to its new place, so that the same key moves it on.
  useLayoutEffect(() => {
    if (stale || !moved.current) return;
    list.current?.children[moved.current.to]?.querySelector<HTMLElement>(`.${moved.current.step}`)?.focus();
    moved.current = undefined;
  }, [stale]);

  const move = (from: number, to: number) => {
    moved.current = { to, step: to < from ? "earlier" : "later" };
    say({ ...said, requirements: own.toSpliced(from, 1).toSpliced(to, 0, ...own.slice(from, from + 1)) });
  };
  const without = ({ id, fromCritique }: RequirementFragment, index: number) =>
    fromCritique
      ? { ...said, waived: [...(said.waived ?? []), id] }
      : { ...said, requirements: own.toSpliced(index, 1) };
  const remove = (requirement: RequirementFragment, index: number) => {
    const next = without(requirement, index);
    // Its question may be asked again.
    say({ ...next, asked: next.asked?.filter((id) => id.split(":")[0] !== requirement.input?.attribute) });
    focusOn("advice");
  };
  /** What a critique asks is always hard, so the softened one becomes a requirement of the customer's own. */
  const toggle = (requirement: RequirementFragment, index: number) => {
    if (!requirement.input) return;
    const next = without(requirement, index);
    const strength = requirement.strength === "SOFT" ? "HARD" : "SOFT";
    say({ ...next, requirements: (next.requirements ?? []).toSpliced(index, 0, { ...requirement.input, strength }) });
  };

  if (all.length === 0 && !said.like && !said.exclude && !said.critiques) return null;
  const movable = isEditing ? requirements.filter(({ fromCritique }) => !fromCritique).length : 0;
  return (
    <section class="chips" aria-label={t("chips.heading")}>
      {movable > 1 && <p class="muted">{t("chips.order")}</p>}
      <ol class="row plain" ref={list}>
        {requirements.map((requirement, index) => (
          <li
            key={requirement.id}
            class={`chip ${requirement.strength.toLowerCase()}`}
            draggable={movable > 1 && index < movable}
            onDragStart={() => {
              dragged.current = index;
            }}
            onDragEnd={() => {
              dragged.current = undefined;
            }}
            onDragOver={(event) => index < movable && event.preventDefault()}
            onDrop={(event) => {
              event.preventDefault();
              if (!stale && dragged.current !== undefined && dragged.current !== index) move(dragged.current, index);
            }}
          >
            <Chip
              requirement={requirement}
              stale={stale}
              isEditing={isEditing}
              canMove={movable > 1 && index < movable ? { earlier: index > 0, later: index < movable - 1 } : undefined}
              onMove={(step) => move(index, index + (step === "earlier" ? -1 : 1))}
              onToggle={() => toggle(requirement, index)}
              onRemove={() => remove(requirement, index)}
            />
          </li>
        ))}
        {search && (
          <li class="chip">
            <span class="chip-text">{capitalized(search.text)}</span>
            <ChipButton
              sign="×"
              label={t("chips.remove", { requirement: search.text })}
              off={stale}
              onClick={() => {
                say({ ...said, search: null });
                focusOn("advice");
              }}
            />
          </li>
        )}
        <LikeChip requirements={requirements} stale={stale} />
        {said.exclude?.map((id) => (
          <ExcludedChip key={id} id={id} stale={stale} />
        ))}
      </ol>
    </section>
  );
}

import { useRef, useState } from "preact/hooks";
import type { InterestInput, MatchesQuery, MatchFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized, percent } from "../controls/format.ts";
import { useAdvice } from "../state/advice.ts";
import { isSameTurn, type Said } from "../state/place.ts";

interface Props {
  readonly suggested: MatchesQuery["recommend"]["suggestedInterests"];
  /** What the ranking goes by, where rules emphasize some dimensions. */
  readonly inForce: MatchFragment["dimensions"];
}

const TOP = 10;

export function Interests({ suggested, inForce }: Props) {
  const words = useWords();
  const { t } = words;
  const {
    domain: { dimensions },
    place: { said },
    say,
  } = useAdvice();
  const [dragging, setDragging] = useState<InterestInput>();
  // All the steps of one slider are one turn for Back.
  const lastTurn = useRef<{ dimension: string; said: Said } | undefined>(undefined);
  if (dimensions.length < 2) return null;

  const emphasized = inForce.map(({ dimension, interest }) => ({ dimension: dimension.id, weight: interest }));
  const stated = said.interests ?? (new Set(emphasized.map(({ weight }) => weight)).size > 1 ? emphasized : []);
  const interests = dimensions.map(({ id }) =>
    dragging?.dimension === id ? dragging : { dimension: id, weight: positionOf(id, stated) },
  );
  const total = interests.reduce((sum, { weight }) => sum + weight, 0);
  const commit = (dimension: string, weight: number) => {
    const next = interests.map((it) => (it.dimension === dimension ? { dimension, weight } : it));
    const isSameSlider = lastTurn.current?.dimension === dimension && isSameTurn(lastTurn.current.said, said);
    lastTurn.current = { dimension, said: { ...said, interests: next } };
    say(lastTurn.current.said, isSameSlider ? "replaceState" : "pushState");
    setDragging(undefined);
  };
  return (
    <section class="stack interests" aria-labelledby="interests">
      <div class="row spread">
        <h2 id="interests">{t("interests.heading")}</h2>
        {said.interests && (
          <button type="button" class="link" onClick={() => say({ ...said, interests: null })}>
            {t("interests.reset")}
          </button>
        )}
      </div>
      {dimensions.map(({ id, label, description }, index) => {
        const weight = interests[index]?.weight ?? 0;
        const share = total > 0 ? weight / total : 1 / dimensions.length;
        return (
          <label key={id} title={description ?? undefined}>
            <span>{capitalized(label)}</span>
            <span class="muted" aria-hidden="true">
              {percent(share, words)}
            </span>
            <input
              type="range"
              min={0}
              max={TOP}
              value={weight}
              aria-valuetext={t("interests.value", { weight, top: TOP, share })}
              onInput={(event) => setDragging({ dimension: id, weight: event.currentTarget.valueAsNumber })}
              onChange={(event) => commit(id, event.currentTarget.valueAsNumber)}
            />
          </label>
        );
      })}
      {suggested.length > 0 && !said.interests && (
        <button
          type="button"
          onClick={() =>
            say({ ...said, interests: suggested.map(({ dimension, weight }) => ({ dimension: dimension.id, weight })) })
          }
        >
          {t("interests.fromHistory")}
        </button>
      )}
    </section>
  );
}

/** The sliders' own weights are their positions. Any others, such as a trade-off's shares, are scaled to fit. */
function positionOf(id: string, interests: readonly InterestInput[]): number {
  if (interests.length === 0) return TOP / 2;
  const weights = interests.map(({ weight }) => weight);
  const scale = weights.every((it) => Number.isInteger(it) && it <= TOP) ? 1 : TOP / Math.max(...weights);
  return Math.round((interests.find(({ dimension }) => dimension === id)?.weight ?? 0) * scale);
}

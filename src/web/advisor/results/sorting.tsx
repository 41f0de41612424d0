import type { Strategy } from "../../generated/advisor.ts";
import { type MessageKey, useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { useAdvice } from "../state/advice.ts";
import type { Said } from "../state/place.ts";

const NAMES: Record<Strategy, MessageKey> = {
  AUTO: "ranking.auto",
  KNOWLEDGE: "ranking.knowledge",
  COLLABORATIVE: "ranking.collaborative",
  BLEND: "ranking.blend",
};
const MOST_ATTRIBUTES = 6;

/** By the advice, by the price either way, or by what has a better end. A user, who may have a history, can say how much that counts. */
export function Sorting() {
  const { t } = useWords();
  const { domain, fields, input, place, say } = useAdvice();
  const { said } = place;
  const [sorted] = said.sort ?? [];
  const strategies = (Object.keys(NAMES) as Strategy[]).filter(
    (it) => it === "AUTO" || it === said.strategy || input.user,
  );
  const directions = fields
    .filter(({ role, multiple }) => role !== "customer" && !multiple)
    .flatMap(({ id, label, preference, ordered }, at) => {
      const isOffered = ordered && at < MOST_ATTRIBUTES;
      const isWanted = (descending: boolean) =>
        id === domain.priceAttribute?.id ||
        (id === sorted?.attribute && descending === Boolean(sorted.descending)) ||
        (isOffered && preference === (descending ? "MORE_IS_BETTER" : "LESS_IS_BETTER"));
      return [false, true].filter(isWanted).map((descending) => ({ id, label, descending }));
    });
  const options: { text: string; isOn: boolean; change: Said }[] = [
    ...strategies.map((strategy) => ({
      text: t(NAMES[strategy]),
      isOn: !sorted && strategy === (said.strategy ?? "AUTO"),
      change: { strategy, sort: null },
    })),
    ...directions.map(({ id, label, descending }) => ({
      text: capitalized(t(descending ? "sort.highest" : "sort.lowest", { attribute: label })),
      isOn: id === sorted?.attribute && descending === Boolean(sorted.descending),
      change: { sort: [{ attribute: id, descending }] },
    })),
  ];
  if (options.length < 2) return null;
  return (
    <select
      aria-label={t("sort.label")}
      value={options.findIndex(({ isOn }) => isOn)}
      onChange={(event) => say({ ...said, ...options[Number(event.currentTarget.value)]?.change })}
    >
      {options.map(({ text }, at) => (
        <option key={text} value={at}>
          {text}
        </option>
      ))}
    </select>
  );
}

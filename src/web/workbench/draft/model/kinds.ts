import type { Attribute } from "../desk.ts";

const BETTER = {
  MORE_IS_BETTER: "more is better",
  LESS_IS_BETTER: "less is better",
  NEARER_IS_BETTER: "nearer is better",
};

/** What an attribute holds, in a few words. */
export function describeKind({
  kind,
  unit,
  ordered,
  multiple,
  preference,
  formula,
  values,
  options,
}: Attribute): string {
  const nouns = {
    NUMBER: `${formula ? "calculated" : "number"}${unit ? ` in ${unit}` : ""}`,
    BOOLEAN: "yes or no",
    DATE: "date",
    TEXT: values ? `${values.length} different words` : "free text",
    CONCEPT: ordered ? `scale of ${options.length}` : `${options.length} named values`,
  };
  const better =
    kind === "BOOLEAN" && preference
      ? `${preference === "LESS_IS_BETTER" ? "no" : "yes"} is better`
      : preference && BETTER[preference];
  return [nouns[kind], multiple && "several at once", better].filter(Boolean).join(", ");
}

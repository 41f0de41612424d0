import { type ColumnFragment, ItemLevels } from "../../generated/advisor.ts";
import { useQuery } from "../../shared/use-query.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { Picture } from "../controls/picture.tsx";
import { useAdvice } from "../state/advice.ts";
import type { Field } from "../state/fields.ts";
import { ItemActions } from "./item-actions.tsx";
import { Levels } from "./levels.tsx";

export function ComparisonTable({
  columns,
  onlyDifferences,
}: {
  columns: readonly ColumnFragment[];
  onlyDifferences: boolean;
}) {
  const { t, locale } = useWords();
  const { domain, fields } = useAdvice();
  const rows = fields
    .filter(({ role }) => role === "item")
    .map((field) => ({
      field,
      cells: columns.map(({ item }) => item.values.find(({ attribute }) => attribute.id === field.id)),
    }))
    .filter(({ cells }) => !onlyDifferences || new Set(cells.map((it) => it?.text)).size > 1);
  return (
    <section class="comparison" aria-label={t("compare.table")}>
      <table>
        <thead>
          <tr>
            <td />
            {columns.map(({ item, isMatch }) => (
              <th key={item.id} scope="col">
                {columns.some((it) => it.item.image) && <Picture link={item.image} />}
                <p>{item.label}</p>
                <ItemActions item={item} anyway={!isMatch} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">{t("compare.forYou")}</th>
            {columns.map(({ item, text, isMatch }) => (
              <td key={item.id} class="muted">
                {isMatch ? firstSentence(text, locale) : text}
              </td>
            ))}
          </tr>
          {domain.dimensions.length > 0 && (
            <tr>
              <th scope="row">{t("compare.strengths")}</th>
              {columns.map(({ item }) => (
                <td key={item.id}>
                  <Strengths id={item.id} />
                </td>
              ))}
            </tr>
          )}
          {rows.map(({ field, cells }) => {
            const best = bestOf(
              field,
              cells.map((it) => it?.value),
            );
            return (
              <tr key={field.id}>
                <th scope="row">{capitalized(field.label)}</th>
                {cells.map((cell, index) => (
                  <td key={columns[index]?.item.id}>
                    {cell?.text}{" "}
                    {best !== undefined && cell?.value === best && <span class="badge">{t("compare.best")}</span>}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </section>
  );
}

function Strengths({ id }: { id: string }) {
  const { t } = useWords();
  const { domain } = useAdvice();
  const { data, loading } = useQuery(ItemLevels, { domain: domain.id, id });
  const match = data?.recommend.matches.nodes.find(({ item }) => item.id === id);
  return match ? (
    <Levels levels={match.dimensions} />
  ) : (
    <span class="muted">{t(loading ? "page.loading" : "compare.notRated")}</span>
  );
}

/** Those after it go into scores, which the bars below show. */
function firstSentence(text: string, locale: string): string {
  return new Intl.Segmenter(locale, { granularity: "sentence" }).segment(text).containing(0)?.segment ?? text;
}

/** The best of several numbers, if they differ and the ontology says which way is better. */
function bestOf({ preference }: Field, values: readonly unknown[]): number | undefined {
  const numbers = values.filter((it) => typeof it === "number");
  if (new Set(numbers).size < 2) return undefined;
  if (preference === "MORE_IS_BETTER") return Math.max(...numbers);
  return preference === "LESS_IS_BETTER" ? Math.min(...numbers) : undefined;
}

import type { ItemFragment } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { useAdvice } from "../state/advice.ts";
import { describeItem } from "../state/events.ts";
import { useHost } from "../state/host.ts";

interface Props {
  readonly item: ItemFragment;
  /** It is no match. */
  readonly anyway?: boolean;
  readonly isChosen?: boolean;
}

/** The way to the shop's page, and the choice. Each is recorded by the click, and not by a view that can be reloaded and shared. */
export function ItemActions({ item, anyway, isChosen }: Props) {
  const { t } = useWords();
  const host = useHost();
  const { domain, input, place, recorder, show } = useAdvice();
  const described = describeItem(item, domain, host);
  const detail = { domain: domain.id, item: described, consultation: { ...place.said, domain: domain.id } };
  const visit = (event: MouseEvent) => {
    if (event.button > 1) return;
    recorder.recordChoice(input, item.id, "VIEW");
    if (!host.emit("click", detail)) event.preventDefault();
  };
  const choose = () => {
    recorder.recordChoice(input, item.id, host.isPage ? "PURCHASE" : "CART");
    if (host.emit("choice", detail)) show({ chosen: item.id });
  };
  const label = host.chooseLabel;
  return (
    <div class="actions">
      {described.url && (
        <a
          class={anyway ? "button" : "button primary"}
          href={described.url}
          target={host.linkTarget}
          rel="noopener"
          aria-label={t("item.viewLabel", { item: item.label })}
          onClick={visit}
          onAuxClick={visit}
        >
          {t("item.view")}
        </a>
      )}
      {!isChosen && (
        <button
          type="button"
          class={anyway || described.url ? undefined : "primary"}
          aria-label={
            label
              ? `${label}: ${item.label}`
              : t(anyway ? "choice.anywayLabel" : "choice.chooseLabel", { item: item.label })
          }
          onClick={choose}
        >
          {label ?? t(anyway ? "choice.anyway" : "choice.choose")}
        </button>
      )}
    </div>
  );
}

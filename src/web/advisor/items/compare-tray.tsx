import { ChipButton } from "../controls/chip-button.tsx";
import { useAdvice } from "../state/advice.ts";
import { useItemLabel } from "./use-item-label.ts";

export function CompareTray() {
  const {
    place: { compared },
    show,
  } = useAdvice();
  if (compared.length === 0) return null;
  return (
    <section class="card row tray" aria-label="To compare">
      <ul class="row plain">
        {compared.map((id) => (
          <Entry key={id} id={id} />
        ))}
      </ul>
      <button type="button" class="link" onClick={() => show({ compared: [] }, "replaceState")}>
        Clear
      </button>
      <button type="button" class="primary" disabled={compared.length < 2} onClick={() => show({ comparing: true })}>
        {compared.length < 2 ? "Tick another to compare" : `Compare ${compared.length} side by side`}
      </button>
    </section>
  );
}

function Entry({ id }: { id: string }) {
  const { place, show } = useAdvice();
  const label = useItemLabel(id);
  return (
    <li class="chip">
      <span class="chip-text">{label}</span>
      <ChipButton
        sign="×"
        label={`Do not compare ${label}`}
        onClick={() => show({ compared: place.compared.filter((it) => it !== id) }, "replaceState")}
      />
    </li>
  );
}

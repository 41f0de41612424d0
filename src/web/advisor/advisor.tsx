import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ConsultationInput, DomainFragment } from "../generated/advisor.ts";
import { useWords } from "../shared/words.ts";
import { focusOn } from "./controls/focus.ts";
import { Finder } from "./finder.tsx";
import { Choice } from "./items/choice.tsx";
import { Comparison } from "./items/comparison.tsx";
import { type Advice, AdviceContext } from "./state/advice.ts";
import { fieldsOf } from "./state/fields.ts";
import { useHost } from "./state/host.ts";
import { visitorId } from "./state/ids.ts";
import { isSameTurn, type Place, type Said, tidy } from "./state/place.ts";
import { Recorder } from "./state/recorder.ts";

interface Props {
  readonly domain: DomainFragment;
  /** What starting over goes back to. */
  readonly start?: Said;
  readonly place: Place;
  onPlace(place: Place, how?: "pushState" | "replaceState"): void;
  onBack?(): void;
}

/** One domain's consultation: the finder, the comparison or the choice, as the place says. */
export function Advisor({ domain, start = {}, place, onPlace, onBack }: Props) {
  const words = useWords();
  const host = useHost();
  const frame = useRef<HTMLDivElement>(null);
  const recorder = useMemo(() => new Recorder(domain.id, words, host), [domain, words, host]);
  const fields = useMemo(() => fieldsOf(domain, words), [domain, words]);
  // Unknown words are not in the place, so a turn that brings nothing else must draw the page anew by itself.
  const [, setTyped] = useState<ConsultationInput>();
  const advice: Advice = {
    domain,
    fields,
    place,
    recorder,
    input: { ...place.said, domain: domain.id, user: host.user, visitor: host.records ? visitorId() : undefined },
    isAtStart: isSameTurn(place.said, start),
    say(said, how) {
      const next = tidy(said);
      recorder.takeTurn();
      onPlace({ said: next, compared: place.compared }, how);
      host.emit("answer", { domain: domain.id, consultation: { ...next, domain: domain.id } });
    },
    adopt(consultation) {
      const unknownWords = consultation.unknownWords ?? [];
      if (!isSameTurn(consultation, place.said)) advice.say(consultation);
      recorder.keep(unknownWords);
      setTyped(consultation);
    },
    show: (changes, how) => onPlace({ ...place, ...changes }, how),
    back: onBack,
    startOver() {
      recorder.forget();
      onPlace({ said: start, compared: [] });
    },
    focusOn: (part) => focusOn(frame.current, part),
  };
  const view = place.chosen ? "choice" : place.comparing ? "comparison" : "finder";

  const shown = useRef(view);
  useEffect(() => {
    if (shown.current !== view) advice.focusOn("title");
    shown.current = view;
  }, [view]);

  return (
    <AdviceContext.Provider value={advice}>
      <div class="frame" lang={words.language} ref={frame}>
        {place.chosen ? <Choice id={place.chosen} /> : place.comparing ? <Comparison /> : <Finder />}
      </div>
    </AdviceContext.Provider>
  );
}

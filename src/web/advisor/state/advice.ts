import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { ConsultationInput, DomainFragment } from "../../generated/advisor.ts";
import type { Part } from "../controls/focus.ts";
import type { Field } from "./fields.ts";
import type { Place, Said } from "./place.ts";
import type { Recorder } from "./recorder.ts";

type How = "pushState" | "replaceState";

/** What every part of the advisor reads, and the ways to change it. */
export interface Advice {
  readonly domain: DomainFragment;
  readonly fields: readonly Field[];
  readonly place: Place;
  /** The whole consultation, as the API takes it. */
  readonly input: ConsultationInput;
  readonly recorder: Recorder;
  readonly isAtStart: boolean;
  /** Takes a turn. A `consultation` from the API can be passed as it is. */
  say(said: Said, how?: How): void;
  /** Takes a typed turn as `interpret` gave it. One that changes nothing is no step for Back. */
  adopt(consultation: ConsultationInput): void;
  /** Changes what is on the screen, and leaves the consultation alone. */
  show(changes: Partial<Omit<Place, "said">>, how?: How): void;
  /** Set if there is a step to undo. */
  back?(): void;
  startOver(): void;
  focusOn(part: Part): void;
}

export const AdviceContext = createContext<Advice | undefined>(undefined);

export function useAdvice(): Advice {
  const advice = useContext(AdviceContext);
  if (!advice) throw new Error("useAdvice works only inside <Advisor>.");
  return advice;
}

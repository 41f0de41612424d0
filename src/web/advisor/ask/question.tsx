import { useState } from "preact/hooks";
import type { QuestionFragment, RequirementInput } from "../../generated/advisor.ts";
import { useWords } from "../../shared/words.ts";
import { capitalized } from "../controls/format.ts";
import { NumberForm } from "../controls/number-form.tsx";
import { Offer } from "../controls/offer.tsx";
import { Picture } from "../controls/picture.tsx";
import { useAdvice } from "../state/advice.ts";
import type { Said } from "../state/place.ts";
import { lowerBound } from "../state/requirements.ts";
import { Progress } from "./progress.tsx";

interface Props {
  readonly question: QuestionFragment;
  /** Of the matches. */
  readonly count?: number;
  readonly stale: boolean;
  onAnswer(said: Said): void;
}

const NUMBER_LABELS = {
  equals: "questions.exactly",
  atLeast: "questions.atLeast",
  atMost: "questions.atMost",
} as const;

/** "Other" leads on to more answers, and is not one of several. */
const isPickable = (input: RequirementInput | null | undefined) => Boolean(input && !input.oneOf);

export function Question({ question, count: matches, stale, onAnswer }: Props) {
  const { t } = useWords();
  const { text, help, attribute, multiple, answers, skip, default: suggested } = question;
  const { fields } = useAdvice();
  const [picked, setPicked] = useState<readonly string[]>([]);
  const answerWith = (inputs: readonly (RequirementInput | null | undefined)[]) =>
    stale || onAnswer({ ...skip, requirements: [...(skip.requirements ?? []), ...inputs.flatMap((it) => it ?? [])] });
  const toggle = (label: string) =>
    setPicked(picked.includes(label) ? picked.filter((it) => it !== label) : [...picked, label]);

  const sample = answers[0]?.input;
  const isAboutCustomer = fields.some(({ id, role }) => id === attribute?.id && role === "customer");
  const operator = isAboutCustomer ? "equals" : sample && lowerBound(sample) !== undefined ? "atLeast" : "atMost";
  const isSuggested = (input: RequirementInput | null | undefined) =>
    Boolean(input && suggested?.requirement.input && boundOf(input) === boundOf(suggested.requirement.input));
  const hint = t(suggested?.source === "DERIVED" ? "questions.popular" : "questions.suggested");
  const note = [help, multiple && t("questions.several")].filter(Boolean).join(" ");
  return (
    <div class="stack">
      <div>
        <h2 aria-live="polite">{text}</h2>
        {note && <p class="muted">{note}</p>}
      </div>
      <div class="answers">
        {answers.map(({ label, help, image, examples, count, input, consultation }) => (
          <Offer
            key={label}
            class="answer"
            count={input ? count : undefined}
            stale={stale}
            deadEnd={count === 0 && attribute?.negotiable}
            pressed={multiple && isPickable(input) ? picked.includes(label) : undefined}
            onTake={() => (multiple && isPickable(input) ? toggle(label) : onAnswer(consultation))}
          >
            {image && <Picture link={image} />}
            <span class="wording">
              <strong>{capitalized(label)}</strong> <small>{help ?? examples.join(", ")}</small>{" "}
              {isSuggested(input) && <small class="hint">{hint}</small>}
            </span>
          </Offer>
        ))}
        {suggested && suggested.source !== "DERIVED" && !answers.some(({ input }) => isSuggested(input)) && (
          <Offer
            class="answer"
            count={suggested.matchCount}
            stale={stale}
            onTake={() => answerWith([suggested.requirement.input])}
          >
            <span class="wording">
              <strong>{capitalized(suggested.requirement.text)}</strong> <small class="hint">{hint}</small>
            </span>
          </Offer>
        )}
        {attribute?.kind === "NUMBER" && (
          <NumberForm
            attribute={attribute}
            label={t(NUMBER_LABELS[operator])}
            onNumber={(value) => answerWith([{ attribute: attribute.id, [operator]: value }])}
          />
        )}
      </div>
      <Progress count={matches}>
        {picked.length > 0 ? (
          <Offer
            class="primary"
            stale={stale}
            onTake={() => answerWith(picked.map((label) => answers.find((it) => it.label === label)?.input))}
          >
            {t("questions.continue")}
          </Offer>
        ) : (
          <Offer class="link" stale={stale} onTake={() => onAnswer(skip)}>
            {t("questions.skip")}
          </Offer>
        )}
      </Progress>
    </div>
  );
}

const boundOf = (it: RequirementInput) =>
  JSON.stringify([it.isA ?? it.equals, it.atLeast, it.atMost, it.oneOf, it.noneOf]);

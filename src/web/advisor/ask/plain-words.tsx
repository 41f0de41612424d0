import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type ConsultationInput, type GuessFragment, Interpret } from "../../generated/advisor.ts";
import { send } from "../../shared/client.ts";
import { useWords } from "../../shared/words.ts";
import { listed } from "../controls/format.ts";
import { useAdvice } from "../state/advice.ts";
import { useHost } from "../state/host.ts";
import { isSameTurn } from "../state/place.ts";
import { confirmed } from "../state/requirements.ts";
import { exampleFor } from "./example.ts";
import { Guess } from "./guess.tsx";

/** What there is to say about a typed turn. It is shown for as long as the consultation stays at that turn. */
interface Reply {
  /** As the API gave it, with the ids that the guesses refer to. */
  readonly consultation: ConsultationInput;
  readonly guesses: readonly GuessFragment[];
  readonly note?: string;
}

/** `asked` holds the id of the question on the screen. */
export function PlainWords({ asked }: { asked: RefObject<string | undefined> }) {
  const advice = useAdvice();
  const words = useWords();
  const { t } = words;
  const { api } = useHost();
  const latest = useRef<typeof advice | undefined>(advice);
  latest.current = advice;
  useEffect(
    () => () => {
      latest.current = undefined;
    },
    [],
  );
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [reading, setReading] = useState(false);
  const [lastReply, setReply] = useState<Reply>();
  const reply = lastReply && isSameTurn(lastReply.consultation, advice.input) ? lastReply : undefined;

  const read = async ({ domain, input, recorder }: typeof advice, question?: string): Promise<void> => {
    const before = { ...input, unknownWords: recorder.unknownWords };
    const { interpret } = await send(
      Interpret,
      { domain: domain.id, text, consultation: before, asked: question },
      { api, words },
    );
    const now = latest.current;
    if (!now) return;
    // The consultation moved on while the text was being read, and this answer would undo that.
    if (!isSameTurn(now.input, input)) return read(now, question);

    const { consultation, toConfirm: guesses, notUnderstood } = interpret;
    const isIdle = isSameTurn(consultation, input) && guesses.length === 0;
    const parts = notUnderstood.map((part) => t("words.quoted", { text: part }));
    const idleNote = isIdle ? t("words.noChange") : undefined;
    const note = parts.length > 0 ? t("words.notUnderstood", { parts: listed(parts, words) }) : idleNote;
    now.adopt(consultation);
    setReply({ consultation, guesses, note });
    // A text of which nothing was understood stays to be corrected, and so does what was typed since.
    if (!isIdle || parts.length === 0) setText((typed) => (typed === text ? "" : typed));
  };
  const submit = async (event: Event) => {
    event.preventDefault();
    if (reading || !text.trim()) return;
    setReading(true);
    try {
      await read(advice, asked.current ?? undefined);
    } catch (error) {
      setReply({ consultation: latest.current?.input ?? advice.input, guesses: [], note: (error as Error).message });
    } finally {
      setReading(false);
    }
  };
  const settle = (guess: GuessFragment, isMeant: boolean) => {
    if (!reply) return;
    const consultation = isMeant ? confirmed(reply.consultation, guess) : reply.consultation;
    if (isMeant) advice.say(consultation);
    setReply({ ...reply, consultation, guesses: reply.guesses.filter((it) => it !== guess) });
    field.current?.focus();
  };

  const example = exampleFor(advice, words);
  return (
    <form class="plain-words" onSubmit={submit} aria-busy={reading}>
      <input
        ref={field}
        aria-label={t("words.label")}
        placeholder={example ? t("words.example", { example }) : t("words.label")}
        maxLength={2000}
        autocomplete="off"
        enterkeyhint="search"
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setReply(reply && { ...reply, note: undefined });
        }}
      />
      <button type="submit">{t("words.submit")}</button>
      <div role="status">
        {reply?.guesses.map((guess) => (
          <Guess key={guess.text} guess={guess} onAnswer={(isMeant) => settle(guess, isMeant)} />
        ))}
        {reply?.note && <p class="notice warn">{reply.note}</p>}
      </div>
    </form>
  );
}

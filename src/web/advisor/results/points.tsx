import { useWords } from "../../shared/words.ts";

const NAMES = { highlight: "item.highlights", reason: "item.reasons", concern: "item.concerns" } as const;

export interface Point {
  readonly text: string;
}

export function Points({ kind, points }: { kind: keyof typeof NAMES; points: readonly Point[] }) {
  const { t } = useWords();
  if (points.length === 0) return null;
  return (
    <ul class={`plain points ${kind}`} aria-label={t(NAMES[kind])}>
      {points.map(({ text }) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

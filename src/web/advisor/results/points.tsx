const NAMES = { reason: "Reasons", concern: "Concerns" };

export function Points({ kind, points }: { kind: keyof typeof NAMES; points: readonly { readonly text: string }[] }) {
  if (points.length === 0) return null;
  return (
    <ul class={`plain points ${kind}`} aria-label={NAMES[kind]}>
      {points.map(({ text }) => (
        <li key={text}>{text}</li>
      ))}
    </ul>
  );
}

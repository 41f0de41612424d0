interface Props {
  readonly class?: string;
  readonly sign: string;
  readonly label: string;
  /** It does nothing, but keeps the focus. */
  readonly off?: boolean;
  onClick(): void;
}

export function ChipButton({ class: look = "", sign, label, off, onClick }: Props) {
  return (
    <button
      type="button"
      class={`icon ${look}`}
      aria-label={label}
      title={label}
      aria-disabled={off}
      onClick={() => off || onClick()}
    >
      {sign}
    </button>
  );
}

interface Props {
  readonly message: string;
  onRetry?(): void;
  onStartOver(): void;
}

export function Failure({ message, onRetry, onStartOver }: Props) {
  return (
    <div class="card stack failure" role="alert">
      <h1 tabIndex={-1}>This consultation cannot be shown</h1>
      <p class="notice bad">{message}</p>
      <p class="muted">
        If you followed a link, it may be incomplete, or name something that is no longer offered. Your browser's Back
        button undoes the last step.
      </p>
      <div class="row">
        <button type="button" class="primary" onClick={onStartOver}>
          Start over
        </button>
        {onRetry && (
          <button type="button" onClick={onRetry}>
            Try again
          </button>
        )}
      </div>
    </div>
  );
}

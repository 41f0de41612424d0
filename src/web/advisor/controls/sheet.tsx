import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useWords } from "../../shared/words.ts";

interface Props {
  readonly class?: string;
  readonly label: string;
  readonly isOpen?: boolean;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** A modal dialog. The browser keeps the focus inside, closes it on Escape, and gives the focus back. */
export function Sheet({ class: look = "", label, isOpen = true, children, onClose }: Props) {
  const { t } = useWords();
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (isOpen) dialog.current?.showModal();
    else dialog.current?.close();
  }, [isOpen]);
  const close = () => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      class={`sheet ${look}`}
      aria-label={label}
      onClose={onClose}
      onPointerDown={(event) => event.target === dialog.current && close()}
    >
      <div class="sheet-body">
        <button type="button" class="close" aria-label={t("finder.close")} onClick={close}>
          ×
        </button>
        {children}
      </div>
    </dialog>
  );
}

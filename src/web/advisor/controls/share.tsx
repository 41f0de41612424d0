import { useState } from "preact/hooks";
import { useWords } from "../../shared/words.ts";
import { useHost } from "../state/host.ts";

/** Copies the address, less the user. Plain http has no clipboard, so there the link is shown instead. */
export function Share() {
  const { t } = useWords();
  const { isPage } = useHost();
  const url = new URL(location.href);
  url.searchParams.delete("user");
  const [tried, setTried] = useState<{ href: string; copied: boolean }>();
  const copied = tried?.href === url.href ? tried.copied : undefined;
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(url.href);
      setTried({ href: url.href, copied: true });
    } catch {
      setTried({ href: url.href, copied: false });
    }
  };
  if (!isPage) return null;
  if (copied === false)
    return <input aria-label={t("share.link")} readOnly value={url.href} ref={(field) => field?.select()} />;
  return (
    <button type="button" class="link" aria-live="polite" onClick={copy}>
      {t(copied ? "share.copied" : "share.copy")}
    </button>
  );
}

import { useState } from "preact/hooks";
import { useAdvice } from "../state/advice.ts";
import { useHost } from "../state/host.ts";
import { addressOf } from "../state/links.ts";

/** It stands beside its name, so it needs no text. A calm shape takes its place until it has come, or if it never does. */
export function Picture({ link }: { link?: string | null }) {
  const address = addressOf(link, useAdvice().domain.id, useHost());
  const [loaded, setLoaded] = useState<string>();
  const isShown = address !== undefined && loaded === address;
  return (
    <span class={isShown ? "picture shown" : "picture"}>
      {!isShown && (
        <svg viewBox="0 0 48 48" aria-hidden="true">
          <path d="M24 6l16 9v18l-16 9-16-9V15zM8 15l16 9 16-9M24 24v18" />
        </svg>
      )}
      {address && <img src={address} alt="" loading="lazy" decoding="async" onLoad={() => setLoaded(address)} />}
    </span>
  );
}

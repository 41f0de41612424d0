import { type ComponentType, render } from "preact";
import { attachStyledShadow } from "./root.tsx";
import type { Host } from "./state/host.ts";
import { publicApi } from "./state/public-api.ts";

const TAG = "ontorec-advisor";
const SETTINGS = ["server", "shop", "user", "recording", "theme", "heading", "logo", "link-target", "choose-label"];

type Token = string | undefined | (() => string | undefined | Promise<string | undefined>);

export interface AppProps {
  readonly element: HTMLElement;
  readonly host: Host;
}

/** Defines `<ontorec-advisor>`, unless a script before this one has. */
export function defineAdvisor(App: ComponentType<AppProps>, ownServer: URL): void {
  class AdvisorElement extends HTMLElement {
    static observedAttributes = [...SETTINGS, "domain", "answers", "mode", "label", "open"];
    /** A property, and no attribute, so that it is not in the page's source. One that was set before the script ran stays. */
    declare token: Token;
    private readonly shadow = attachStyledShadow(this);
    private host?: Host;
    private isDue = false;

    connectedCallback(): void {
      this.draw();
    }

    disconnectedCallback(): void {
      this.draw();
    }

    attributeChangedCallback(name: string): void {
      if (SETTINGS.includes(name)) this.host = undefined;
      this.draw();
    }

    /** Once for all that a script changes in one go, so that an element that is only moved keeps its state. */
    private draw(): void {
      if (this.isDue) return;
      this.isDue = true;
      queueMicrotask(() => {
        this.isDue = false;
        this.host ??= this.readSettings();
        render(this.isConnected ? <App element={this} host={this.host} /> : null, this.shadow);
      });
    }

    private readSettings(): Host {
      const read = (name: string) => this.getAttribute(name) || undefined;
      const server = new URL((read("server") ?? ownServer.href).replace(/\/?$/, "/"), location.href);
      return {
        api: publicApi(server, () => (typeof this.token === "function" ? this.token() : this.token)),
        server,
        shop: read("shop") ?? location.origin,
        name: `${location.pathname}#${this.id || [...document.querySelectorAll(TAG)].indexOf(this)}`,
        user: read("user"),
        records: !/^(off|false)$/i.test(read("recording") ?? ""),
        theme: read("theme"),
        heading: read("heading"),
        logo: read("logo"),
        linkTarget: read("link-target"),
        chooseLabel: read("choose-label"),
        emit: (event, detail) => {
          const init = { detail: structuredClone(detail), bubbles: true, composed: true, cancelable: true };
          return this.dispatchEvent(new CustomEvent(`ontorec-${event}`, init));
        },
      };
    }
  }
  if (!customElements.get(TAG)) customElements.define(TAG, AdvisorElement);
}

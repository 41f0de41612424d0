import { defineAdvisor } from "../advisor/element.tsx";
import { Embedded } from "./embedded.tsx";

// The server is where this script came from. As a module, it has to be looked for.
const script = document.currentScript ?? document.querySelector('script[src*="embed.js"]');
defineAdvisor(Embedded, new URL(".", script instanceof HTMLScriptElement ? script.src : location.href));

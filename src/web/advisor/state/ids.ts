import { recall, remember } from "./memory.ts";

/** Browsers offer `crypto.randomUUID` only on https and localhost. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Steady across visits, so that an A/B test keeps this browser in one arm. */
export function visitorId(): string {
  const id = recall("localStorage", "visitor") ?? randomId();
  remember("localStorage", "visitor", id);
  return id;
}

import { createHash, timingSafeEqual } from "node:crypto";
import { OntorecError } from "../errors.ts";

export interface Access {
  readonly adminKey?: string;
}

const hash = (text: string) => createHash("sha256").update(text).digest();

/** Who sent a request, by its bearer token. */
export class Caller {
  constructor(
    private readonly access: Access,
    private readonly token?: string,
  ) {}

  needsAdmin(): void {
    const { adminKey } = this.access;
    if (!adminKey)
      throw new OntorecError("FORBIDDEN", "This server has no admin key.", "Start it with ONTOREC_ADMIN_KEY set.");
    if (!this.token)
      throw new OntorecError("UNAUTHENTICATED", "This needs the admin key.", "Send it as a bearer token.");
    if (!timingSafeEqual(hash(this.token), hash(adminKey)))
      throw new OntorecError("UNAUTHENTICATED", "That is not the admin key.");
  }
}

import { useHost } from "../state/host.ts";

/** On a shop's page, the first level of headings is the shop's. */
export function Title({ children }: { children: string }) {
  const Heading = useHost().isPage ? "h1" : "h2";
  return (
    <Heading class="title" data-part="title" tabIndex={-1}>
      {children}
    </Heading>
  );
}

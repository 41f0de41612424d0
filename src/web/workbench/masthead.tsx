import icon from "../shared/icon.svg";

interface Props {
  readonly domains: readonly { readonly id: string; readonly label: string }[];
  readonly domain?: string;
  onDomain(id: string): void;
}

export function Masthead({ domains, domain, onDomain }: Props) {
  const search = domain ? `?${new URLSearchParams({ domain })}` : "";
  return (
    <header class="masthead">
      <span class="brand">
        <img src={icon} alt="" width={26} height={26} />
        Ontorec
      </span>
      {domains.length > 1 && (
        <select aria-label="Finder" value={domain} onChange={(event) => onDomain(event.currentTarget.value)}>
          {domains.map(({ id, label }) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      )}
      <nav aria-label="Pages">
        <a href={`./${search}`}>Advisor</a>
        <a href={`workbench${search}`} aria-current="page">
          Workbench
        </a>
        <a href="graphql">API</a>
      </nav>
    </header>
  );
}

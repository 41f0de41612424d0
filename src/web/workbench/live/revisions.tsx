import { Revisions, RollBack, StartTrial } from "../../generated/workbench.ts";
import { AsAdmin, useAdminQuery } from "../admin.tsx";
import { percent, useBench, useMutation } from "../bench.ts";

export function RevisionsTab() {
  const { domain, done } = useBench();
  const query = useAdminQuery(Revisions);
  const { run, busy, error } = useMutation();
  const then = (message: string) => (worked: boolean) => {
    query.retry();
    if (worked) done(message);
  };
  return (
    <AsAdmin query={query}>
      {({ workbench: { revisions } }) => {
        const serving = revisions.find(({ share }) => share === 1);
        return (
          <div class="stack">
            {error && (
              <p class="notice bad" role="alert">
                {error.message}
              </p>
            )}
            <p class="muted">
              A rollback or a test serves an earlier model over today's catalog. It leaves the files alone, and ends
              when they change.
            </p>
            <ol class="card plain entries">
              {revisions.map(({ id, loadedAt, share, changes }) => (
                <li key={id}>
                  <div>
                    <h2>
                      {id} {share > 0 && <span class="tag">serving{share < 1 && ` ${percent(share)}`}</span>}
                    </h2>
                    <p class="muted">{new Date(loadedAt).toLocaleString()}</p>
                    {changes.length > 0 && (
                      <ul>
                        {changes.map((change) => (
                          <li key={change}>{change}</li>
                        ))}
                      </ul>
                    )}
                  </div>
                  {share < 1 && (
                    <div class="row">
                      <button
                        type="button"
                        disabled={busy}
                        onClick={() =>
                          run(RollBack, { domain: domain.id, revision: id }).then(
                            then(`Revision ${id} serves everyone.`),
                          )
                        }
                      >
                        Serve this one
                      </button>
                      {serving && (
                        <button
                          type="button"
                          disabled={busy}
                          onClick={() =>
                            run(StartTrial, { domain: domain.id, control: serving.id, challenger: id }).then(
                              then(`Half of the users get revision ${id}. Usage shows how it does.`),
                            )
                          }
                        >
                          A/B test it
                        </button>
                      )}
                    </div>
                  )}
                </li>
              ))}
            </ol>
          </div>
        );
      }}
    </AsAdmin>
  );
}

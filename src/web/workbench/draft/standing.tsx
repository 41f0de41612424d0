import { useEffect } from "preact/hooks";
import { CombineDraft, DiscardDraft, RedoDraft, UndoDraft } from "../../generated/workbench.ts";
import { FindingNote } from "./controls/effect.tsx";
import { useDesk } from "./desk.ts";

const SHOWN_MS = 8000;

export function DraftTools() {
  const { workspace, run } = useDesk();
  const { undo, redo, changedFiles = [], draft } = workspace ?? {};
  if (!draft && !undo && !redo) return null;
  return (
    <div class="row">
      {draft && (
        <span class={changedFiles.length > 0 ? "tag warn" : "tag"}>
          {changedFiles.length > 0 ? "Unpublished changes" : "All published"}
        </span>
      )}
      <button
        type="button"
        disabled={!undo}
        title={undo ?? undefined}
        onClick={() => run(UndoDraft, {}, `Undone: ${undo}.`)}
      >
        Undo
      </button>
      <button
        type="button"
        disabled={!redo}
        title={redo ?? undefined}
        onClick={() => run(RedoDraft, {}, `Redone: ${redo}.`)}
      >
        Redo
      </button>
    </div>
  );
}

/** What was just done, and whatever stands in the way. */
export function Standing() {
  const { workspace, news, run, say } = useDesk();
  const { conflicts = [], problems = [] } = workspace ?? {};
  useEffect(() => {
    if (!news || news.isBad || news.notes?.length) return;
    const timer = setTimeout(() => say(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [news]);
  return (
    <>
      <div role="status" class="news">
        {news && (
          <div
            class={news.isBad ? "notice bad" : news.notes?.length ? "notice warn" : "notice"}
            role={news.isBad ? "alert" : undefined}
          >
            <p>{[news.text, ...(news.notes ?? [])].join("\n")}</p>
            <button type="button" class="quiet" aria-label="Close the message" onClick={() => say(undefined)}>
              ×
            </button>
          </div>
        )}
      </div>
      {conflicts.map((file) => (
        <div key={file} class="notice warn">
          <p>{file} has changed outside the workbench, and your draft changes it too. Neither is overwritten.</p>
          <div class="row">
            <button type="button" onClick={() => run(CombineDraft, { file }, "The draft now has both.")}>
              Combine the two
            </button>
            <button type="button" onClick={() => run(DiscardDraft, { file }, `The draft now has their ${file}.`)}>
              Drop my changes to it
            </button>
          </div>
        </div>
      ))}
      {problems.length > 0 && <h2>The files cannot be read</h2>}
      {problems.length > 0 && (
        <p>Undo your last change, or have the files mended. Customers still get the last good version.</p>
      )}
      {problems.map((it) => (
        <FindingNote key={it.place + it.message} finding={it} />
      ))}
    </>
  );
}

import type { ComponentType } from "preact";
import { useContext, useState } from "preact/hooks";
import type { RuleEdit } from "../generated/workbench.ts";
import { AsAdmin, KeyContext } from "./admin.tsx";
import { counted } from "./bench.ts";
import { DeskContext, useDeskFor } from "./draft/desk.ts";
import { AttributesTab } from "./draft/model/attributes.tsx";
import { DimensionsTab } from "./draft/model/dimensions.tsx";
import { QuestionsTab } from "./draft/model/questions.tsx";
import { WordsTab } from "./draft/model/words.tsx";
import { ProductsTab, Start } from "./draft/products/products.tsx";
import { PublishTab } from "./draft/publish.tsx";
import { RulesTab } from "./draft/rules/grid.tsx";
import { RuleForm } from "./draft/rules/rule-form.tsx";
import { DraftTools, Standing } from "./draft/standing.tsx";
import { TryIt } from "./draft/trying/try-it.tsx";
import { LIVE_TABS, LiveTab } from "./live/live-tab.tsx";

const DRAFT_TABS: Record<string, [label: string, Tab: ComponentType, isTried?: true]> = {
  products: ["Products", ProductsTab],
  attributes: ["Attributes", AttributesTab, true],
  questions: ["Questions", QuestionsTab, true],
  rules: ["Rules", RulesTab, true],
  dimensions: ["Dimensions", DimensionsTab],
  words: ["Translations", WordsTab, true],
  publish: ["Publish", PublishTab],
};

interface Props {
  readonly id: string;
  readonly address: URLSearchParams;
  go(to: Record<string, string | undefined>): void;
}

/** One finder: the tabs that change its draft, and those that show what is published. */
export function Workbench({ id, address, go }: Props) {
  const { key } = useContext(KeyContext);
  const [rule, openRule] = useState<RuleEdit>();
  const { query, desk } = useDeskFor(id, openRule);
  const asked = address.get("tab")?.replace(/^findings$/, "publish") ?? "";
  const names = [...Object.keys(DRAFT_TABS), ...Object.keys(LIVE_TABS)];
  const tab = names.includes(asked) ? asked : key && !address.has("node") ? "products" : "graph";
  const [, Tab, isTried] = DRAFT_TABS[tab] ?? [];
  const workspace = query.data;
  const draft = workspace?.draft;
  const isEmpty = workspace && !draft && workspace.problems.length === 0;
  const button = (name: string, label: string) => (
    <button
      key={name}
      type="button"
      aria-current={name === tab ? "page" : undefined}
      onClick={() => {
        desk.say(undefined);
        go({ tab: name });
      }}
    >
      {label}
    </button>
  );
  return (
    <DeskContext.Provider value={desk}>
      <div class="stack" aria-busy={desk.isBusy}>
        <div class="row spread">
          <div>
            <h1>{draft?.finder.name ?? id}</h1>
            {draft && (
              <p class="muted">
                {counted(draft.finder.productCount, "product")} · {counted(draft.rules.length, "rule")}
              </p>
            )}
          </div>
          {workspace && <DraftTools />}
        </div>
        {!isEmpty && (
          <nav class="tabs" aria-label="Workbench">
            {Object.entries(DRAFT_TABS).map(([name, [label]]) => button(name, label))}
            <span class="gap" />
            {workspace?.isServed !== false && Object.entries(LIVE_TABS).map(([name, label]) => button(name, label))}
          </nav>
        )}
        <Standing />
        {isEmpty ? (
          <Start />
        ) : Tab ? (
          <AsAdmin query={query}>
            {() =>
              draft && (
                <div class={isTried ? "beside" : undefined}>
                  <Tab />
                  <TryIt isShown={isTried === true} />
                </div>
              )
            }
          </AsAdmin>
        ) : (
          <LiveTab id={id} tab={tab} node={address.get("node")} onNode={(node) => go({ tab, node })} />
        )}
      </div>
      {draft && rule && <RuleForm key={rule.id} start={rule} onClose={() => openRule(undefined)} />}
    </DeskContext.Provider>
  );
}

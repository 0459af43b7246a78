import { useContext, useState } from "preact/hooks";
import { parseIds, formatLinks } from "../../wasm/files/links-text.ts";
import type { RuleOutcome, ScheduleInstance, ScheduleResult } from "../../wasm/types/index.ts";
import { useViewParam, ViewContext } from "../app/view.ts";
import { useAnalysis, useSolve } from "../solver/hooks.ts";
import { TextField } from "../ui/field.tsx";
import { formatNumber, formatTime } from "../ui/format.ts";
import { Scroll } from "../ui/scroll.tsx";
import { RULES, SCHEMES } from "./methods.ts";

function Outcome({ outcome, best }: { outcome?: RuleOutcome; best?: number }) {
  const { setView } = useContext(ViewContext);
  if (outcome?.makespan === undefined)
    return <span class="muted">{outcome ? "no plan" : "…"}</span>;
  const { rule, scheme, makespan } = outcome;
  const excess = best === undefined ? undefined : makespan - best;
  return (
    <button
      type="button"
      class={`quiet rule-outcome ${excess === 0 ? "rule-best" : ""}`}
      title={`Solve by ${rule} in the ${scheme} scheme`}
      onClick={() => setView({ method: "priority-rule", rule, scheme, list: undefined })}
    >
      {formatNumber(makespan)}{" "}
      <small>
        {excess === undefined
          ? ""
          : excess === 0
            ? "best"
            : `${excess > 0 ? "+" : ""}${formatNumber(excess)}`}
      </small>
    </button>
  );
}

function readList(text: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    return Array.isArray(list) ? list.map(String) : [];
  } catch {
    return [];
  }
}

/** Keeps the user's own priority list in the link, with only the ids that exist. */
function OwnList({ instance }: { instance: ScheduleInstance }) {
  const { setView } = useContext(ViewContext);
  const [stored] = useViewParam("list");
  const [unknown, setUnknown] = useState<string>();
  const ids = new Set(instance.activities.map(({ id }) => id));
  const onChange = (text: string) => {
    const typed = parseIds(text, ids);
    const list = [...new Set(typed.filter((id) => ids.has(id)))];
    setUnknown(typed.find((id) => !ids.has(id)));
    setView(
      list.length > 0
        ? { method: "priority-rule", list: JSON.stringify(list) }
        : { list: undefined },
    );
  };
  return (
    <TextField
      label="Or solve by your own list, the most urgent first"
      placeholder={formatLinks([...ids].slice(0, 3).reverse(), ids)}
      hint={
        unknown === undefined
          ? "Those left out follow in the order of the table."
          : `There is no activity ${unknown}, so it is skipped.`
      }
      value={formatLinks(readList(stored), ids)}
      onChange={onChange}
    />
  );
}

/** Every priority rule under both schemes, against the optimum. */
export function RuleTable(props: {
  instance: ScheduleInstance;
  result: ScheduleResult;
  solving: boolean;
}) {
  const { instance, result, solving } = props;
  const rules = useAnalysis(instance, "rules");
  const known = result.status === "optimal" || result.method === "exact";
  const exact = useSolve(known || solving ? undefined : instance, { timeLimit: 3 });
  const best = known ? result : exact.value;
  return (
    <section class="stack tight">
      <h3>Priority rules against the optimum</h3>
      {rules.error && <p class="note warning">{rules.error}</p>}
      <Scroll label="Makespan by priority rule and scheme">
        <table class="data rule-table">
          <thead>
            <tr>
              <th scope="col">Rule</th>
              {SCHEMES.map(({ label }) => (
                <th scope="col" class="number">
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {RULES.map((rule) => (
              <tr>
                <th scope="row">{rule.label}</th>
                {SCHEMES.map((scheme) => (
                  <td class="number">
                    <Outcome
                      outcome={rules.value?.rules.find(
                        (one) => one.rule === rule.value && one.scheme === scheme.value,
                      )}
                      best={best?.objective}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      <small class="muted">
        {best?.objective !== undefined &&
          `${best.status === "optimal" ? "The optimum is" : "The exact method's best plan so far, not proved optimal, takes"} ${formatTime(best.objective, instance.timeUnit)}. `}
        Choose a figure to see that rule's plan.
      </small>
      <OwnList instance={instance} />
    </section>
  );
}

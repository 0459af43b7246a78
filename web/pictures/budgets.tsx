import type { BudgetUse, Resource } from "../../wasm/types/index.ts";
import { formatNumber } from "../ui/format.ts";

/** What a plan spends of each non-renewable resource, as entries of a `facts` list. */
export function Budgets({
  instance,
  budgets = [],
}: {
  instance: { resources?: readonly Resource[] };
  budgets?: BudgetUse[];
}) {
  return budgets.map(({ resource, use, capacity }) => (
    <div>
      <dt>{instance.resources?.find(({ id }) => id === resource)?.name ?? resource} spent</dt>
      <dd class={use > capacity ? "fault-text" : undefined}>
        {formatNumber(use)} of {formatNumber(capacity)}
        {use > capacity && ", too much"}
      </dd>
    </div>
  ));
}

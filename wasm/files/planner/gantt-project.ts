// GanttProject's .gan files. Tasks nest, times are in working days, and a task's <depend>
// elements name its successors.
import type { LinkType } from "../../types/common.ts";
import { refuse } from "../refuse.ts";
import { labelOf } from "../summaries.ts";
import { quoted } from "../words.ts";
import { visitXml, type Attributes } from "../xml.ts";
import { isTrue, numberIn, Plan, type Task, type Worker } from "./plan.ts";

const LINK_TYPES: (LinkType | undefined)[] = [undefined, "SS", "FS", "FF", "SF"];

function taskOf(plan: Plan, attributes: Attributes, level: number): Task {
  const id = attributes.id?.trim() || refuse("A task has no id.");
  const name = attributes.name?.trim();
  const label = labelOf({ id, name });
  const days = isTrue(attributes.meeting)
    ? 0
    : numberIn(attributes.duration, `The duration of task ${label}`);
  if (Number(attributes.complete) > 0) plan.drop("progress", label);
  if (isTrue(attributes["thirdDate-constraint"])) plan.drop("earliest start dates", label);
  return { id, name, level, minutes: days * plan.minutesPerDay, links: [], uses: new Map() };
}

function link(plan: Plan, before: Task, after: Task | undefined, attributes: Attributes): void {
  const what = `a link from task ${labelOf(before)}`;
  if (!after) return plan.drop("links to missing tasks from", labelOf(before));
  const type = LINK_TYPES[numberIn(attributes.type, `The type of ${what}`, 2)];
  if (!type) refuse(`The type of ${what} is unknown; expected 1 to 4.`);
  const days = numberIn(attributes.difference, `The lag of ${what}`, 0);
  after.links.push({ id: before.id, type, minutes: days * plan.minutesPerDay });
}

export function readGanttProject(xml: string): Plan {
  const plan = new Plan();
  const tasks = new Map<string | undefined, Task>();
  const workers = new Map<string | undefined, Worker>();
  const open: Task[] = [];
  const links: [Task, Attributes][] = [];
  const allocations: Attributes[] = [];
  plan.drop("calendars and dates (time counts working days from 0)");
  visitXml(xml, {
    open(name, attributes) {
      if (name === "project") {
        plan.title = attributes.name?.trim();
      } else if (name === "task") {
        const task = taskOf(plan, attributes, open.length);
        if (tasks.has(task.id)) refuse(`Two tasks have the id ${quoted(task.id)}.`);
        tasks.set(task.id, task);
        plan.tasks.push(task);
        open.push(task);
      } else if (name === "depend" && open.length > 0) {
        links.push([open.at(-1)!, attributes]);
      } else if (name === "resource") {
        const worker = {
          name: attributes.name?.trim() || `Resource ${attributes.id}`,
          capacity: 1,
        };
        workers.set(attributes.id?.trim(), worker);
        plan.workers.push(worker);
      } else if (name === "allocation") {
        allocations.push(attributes);
      } else if (name === "vacation") {
        plan.drop("days off", workers.get(attributes.resourceid)?.name);
      }
    },
    close(name) {
      if (name === "task") open.pop();
    },
  });
  for (const [before, attributes] of links)
    link(plan, before, tasks.get(attributes.id?.trim()), attributes);
  for (const allocation of allocations) {
    const task = tasks.get(allocation["task-id"]?.trim());
    const worker = workers.get(allocation["resource-id"]?.trim());
    if (task && worker)
      task.uses.set(worker, numberIn(allocation.load, `The load of ${worker.name}`, 100) / 100);
    else plan.drop("assignments of missing tasks or resources");
  }
  return plan;
}

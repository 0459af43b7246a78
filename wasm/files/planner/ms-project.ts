// MS Project's XML interchange format (MSPDI).
import type { LinkType } from "../../types/common.ts";
import { refuse } from "../refuse.ts";
import { labelOf } from "../summaries.ts";
import { quoted } from "../words.ts";
import { visitXml } from "../xml.ts";
import { isTrue, numberIn, Plan, type Task, type Worker } from "./plan.ts";

const LINK_TYPES: LinkType[] = ["FF", "FS", "SF", "SS"];
/** Format codes repeat 32 higher for estimates such as "2d?". */
const ESTIMATE = 32;
const PERCENT_FORMATS = [19, 20];
const ELAPSED_FORMATS = [4, 6, 8, 10, 12];
const DURATION = /^P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const RECORDS = new Set([
  "Task",
  "Resource",
  "Assignment",
  "PredecessorLink",
  "AvailabilityPeriod",
]);

/** An element's simple children as text, and the records anywhere below it. */
class Entry {
  readonly fields = new Map<string, string>();
  readonly records: Entry[] = [];
  readonly kind: string;
  readonly depth: number;

  constructor(kind: string, depth: number) {
    this.kind = kind;
    this.depth = depth;
  }

  get(field: string): string | undefined {
    return this.fields.get(field);
  }

  number(field: string, fallback?: number): number {
    const owner = `${this.kind} ${this.get("ID") ?? this.get("UID") ?? ""}`.trim();
    return numberIn(this.get(field), `The ${field} of ${owner}`, fallback);
  }

  all(kind: string): Entry[] {
    return this.records.filter((record) => record.kind === kind);
  }
}

function parse(xml: string): Entry {
  const open = [new Entry("Project", 0)];
  visitXml(xml, {
    open(name, _attributes, path) {
      if (!RECORDS.has(name)) return;
      const entry = new Entry(name, path.length);
      open.at(-1)!.records.push(entry);
      open.push(entry);
    },
    close(name, text, path) {
      const entry = open.at(-1)!;
      if (RECORDS.has(name)) open.pop();
      else if (path.length === entry.depth + 1) entry.fields.set(name, text.trim());
    },
  });
  return open[0]!;
}

class Reader {
  readonly plan = new Plan();
  private readonly tasks = new Map<string | undefined, Task>();
  private readonly workers = new Map<string | undefined, Worker>();
  private readonly project: Entry;

  constructor(project: Entry) {
    this.project = project;
    const { plan } = this;
    plan.title = project.get("Title");
    plan.minutesPerDay = project.number("MinutesPerDay", 0) || 480;
    plan.drop("calendars and dates (time counts working time from 0)");
    if (project.get("ScheduleFromStart") === "0") plan.drop("scheduling back from the finish date");
    const entries = project.all("Task").filter((entry) => !isTrue(entry.get("IsNull")));
    const kept = entries.filter((entry) => this.addTask(entry));
    for (const entry of kept) this.addLinks(entry);
    for (const entry of project.all("Resource")) this.addWorker(entry);
    for (const entry of project.all("Assignment")) this.assign(entry);
  }

  /** Elapsed time runs through nights and weekends. Its nearest match is as many working units. */
  private workingMinutes(minutes: number, format: number, task: Task): number {
    if (!ELAPSED_FORMATS.includes(format % ESTIMATE) || minutes === 0) return minutes;
    this.plan.drop("elapsed times (read as that many working hours, days or weeks)", labelOf(task));
    const day = this.plan.minutesPerDay;
    if (format % ESTIMATE === 8) return (minutes / 1440) * day;
    if (format % ESTIMATE === 10)
      return (minutes / 10080) * this.project.number("MinutesPerWeek", 5 * day);
    if (format % ESTIMATE === 12)
      return (minutes / 43200) * this.project.number("DaysPerMonth", 20) * day;
    return minutes;
  }

  private durationOf(entry: Entry, task: Task): number {
    const text = entry.get("Duration");
    if (!text && (isTrue(entry.get("Milestone")) || isTrue(entry.get("Summary")))) return 0;
    const parts = DURATION.exec(text ?? "")
      ?.slice(1)
      .map((part) => Number(part ?? 0));
    if (!parts || parts.some(Number.isNaN)) {
      const found = text ? `the duration ${quoted(text)}` : "no duration";
      refuse(`Task ${labelOf(task)} has ${found}; expected one such as PT8H0M0S.`);
    }
    const minutes =
      parts[0]! * this.plan.minutesPerDay + parts[1]! * 60 + parts[2]! + parts[3]! / 60;
    return this.workingMinutes(minutes, entry.number("DurationFormat", 7), task);
  }

  private addTask(entry: Entry): boolean {
    const uid = entry.get("UID");
    // Task 0 is the project's own summary.
    if (uid === "0" && entry.number("OutlineLevel", 0) === 0 && entry.number("ID", 0) === 0)
      return false;
    const id = entry.get("ID") || uid || refuse("A task has neither an ID nor a UID.");
    const level = Math.max(1, entry.number("OutlineLevel", 1));
    const task: Task = {
      id,
      name: entry.get("Name"),
      level,
      minutes: 0,
      links: [],
      uses: new Map(),
    };
    const drop = (what: string) => this.plan.drop(what, labelOf(task));
    if (/^(?:0|false)$/.test(entry.get("Active") ?? "") || isTrue(entry.get("ExternalTask"))) {
      drop("inactive and external tasks");
      return false;
    }
    if (this.tasks.has(uid ?? id)) refuse(`Two tasks have the UID ${quoted(uid ?? id)}.`);
    if (!isTrue(entry.get("Summary"))) task.minutes = this.durationOf(entry, task);
    if (entry.number("ConstraintType", 0) !== 0) drop("date constraints");
    if (entry.get("Deadline")) drop("deadlines");
    if (entry.number("PercentComplete", 0) > 0) drop("progress");
    if (entry.number("LevelingDelay", 0) > 0) drop("levelling delays");
    if (isTrue(entry.get("Manual"))) drop("manually set dates");
    if (isTrue(entry.get("IsSubproject"))) drop("the files of inserted projects");
    this.tasks.set(uid ?? id, task);
    this.plan.tasks.push(task);
    return true;
  }

  private addLinks(entry: Entry): void {
    const task = this.tasks.get(entry.get("UID") ?? entry.get("ID"))!;
    for (const link of entry.all("PredecessorLink")) {
      const before = this.tasks.get(link.get("PredecessorUID"));
      if (!before || isTrue(link.get("CrossProject"))) {
        this.plan.drop("links from inactive, external or missing tasks to", labelOf(task));
        continue;
      }
      const type = LINK_TYPES[link.number("Type", 1)];
      if (!type) refuse(`A link of task ${labelOf(task)} has an unknown Type; expected 0 to 3.`);
      const format = link.number("LagFormat", 7);
      const lag = link.number("LinkLag", 0);
      // A lag is in tenths of a minute, or in percent of the predecessor's duration.
      const inPercent = PERCENT_FORMATS.includes(format % ESTIMATE);
      if (inPercent && before.minutes === 0 && lag !== 0)
        this.plan.drop("percentage lags after summary tasks and milestones", labelOf(task));
      const minutes = inPercent
        ? (before.minutes * lag) / 100
        : this.workingMinutes(lag / 10, format, task);
      task.links.push({ id: before.id, type, minutes });
    }
  }

  private addWorker(entry: Entry): void {
    const uid = entry.get("UID");
    if (isTrue(entry.get("IsNull")) || (uid === "0" && !entry.get("Name"))) return;
    const name = entry.get("Name") || `Resource ${uid}`;
    if (entry.number("Type", 1) !== 1 || isTrue(entry.get("IsCostResource"))) {
      return this.plan.drop("material and cost resources", name);
    }
    const periods = entry
      .all("AvailabilityPeriod")
      .map((period) => period.number("AvailableUnits", 0));
    if (periods.length > 1) this.plan.drop("availability by date (the highest is used)", name);
    const capacity = periods.reduce(
      (most, units) => Math.max(most, units),
      entry.number("MaxUnits", 1),
    );
    const worker = { name, capacity };
    this.workers.set(uid, worker);
    this.plan.workers.push(worker);
  }

  private assign(entry: Entry): void {
    const task = this.tasks.get(entry.get("TaskUID"));
    const worker = this.workers.get(entry.get("ResourceUID"));
    if (!task || !worker) return;
    task.uses.set(worker, (task.uses.get(worker) ?? 0) + entry.number("Units", 1));
    if (entry.number("WorkContour", 0) !== 0 || entry.number("Delay", 0) !== 0) {
      this.plan.drop("work contours and assignment delays", labelOf(task));
    }
  }
}

export function readMsProject(xml: string): Plan {
  return new Reader(parse(xml)).plan;
}

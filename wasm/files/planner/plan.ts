import { makeLink } from "../links-text.ts";
import { refuse } from "../refuse.ts";
import { flattenSummaries } from "../summaries.ts";
import type { LinkType, Resource } from "../../types/common.ts";
import type { ScheduleInstance } from "../../types/schedule.ts";
import { tidy } from "../units.ts";
import { listed, quoted } from "../words.ts";

/** Times are in working minutes. */
export interface Task {
  id: string;
  name?: string;
  level: number;
  minutes: number;
  links: { id: string; type: LinkType; minutes: number }[];
  uses: Map<Worker, number>;
}

/** A resource of the plan, where a capacity of 1 is one person full time. */
export interface Worker {
  name: string;
  capacity: number;
}

/** What the files of all planning tools have in common. */
export class Plan {
  title?: string;
  minutesPerDay = 480;
  readonly tasks: Task[] = [];
  readonly workers: Worker[] = [];
  readonly notes: string[] = [];
  private readonly dropped = new Map<string, Set<string>>();

  /** Records something that an instance cannot hold, and whom it concerns. */
  drop(what: string, whose?: string): void {
    if (!this.dropped.has(what)) this.dropped.set(what, new Set());
    if (whose) this.dropped.get(what)!.add(whose);
  }

  toInstance(): ScheduleInstance {
    if (this.tasks.length === 0) refuse("This plan has no tasks.");
    const [timeUnit, unitMinutes] = this.unit();
    const resources = this.resources();
    const outline = this.tasks.map(({ id, name, level, minutes, links, uses }) => {
      const after = links.map((link) =>
        makeLink(link.id, link.type, tidy(link.minutes / unitMinutes)),
      );
      const amounts = [...uses].map(([worker, use]) => [resources.get(worker)!.id, tidy(use)]);
      const activity = {
        id,
        ...(name && { name }),
        duration: tidy(minutes / unitMinutes),
        ...(uses.size > 0 && { uses: Object.fromEntries(amounts) }),
        after,
      };
      return { level, activity };
    });
    const activities = flattenSummaries(outline, this.notes);
    for (const [what, whose] of this.dropped) {
      this.notes.push(
        `Not carried over: ${what}${whose.size > 0 ? `: ${listed([...whose])}` : ""}.`,
      );
    }
    return {
      version: 1,
      problem: "schedule",
      ...(this.title && { title: this.title }),
      timeUnit,
      resources: [...resources.values()],
      activities,
    };
  }

  /** The largest unit in which the solver's hundredths hold every time exactly. */
  private unit(): [string, number] {
    const times = this.tasks.flatMap((task, at) => [
      (this.tasks[at + 1]?.level ?? 0) > task.level ? 0 : task.minutes,
      ...task.links.map((link) => link.minutes),
    ]);
    const exact = (unit: number) =>
      times.every((time) => Number.isInteger(tidy((time * 100) / unit)));
    if (exact(this.minutesPerDay)) return ["days", this.minutesPerDay];
    const tooLong = times.reduce((sum, time) => sum + Math.abs(time), 0) > 1e6;
    return exact(60) || tooLong ? ["hours", 60] : ["minutes", 1];
  }

  /** The workers that have work, under their names made unique. */
  private resources(): Map<Worker, Resource> {
    const busy = new Set(this.tasks.flatMap((task) => [...task.uses.keys()]));
    const resources = new Map<Worker, Resource>();
    const taken = new Set<string>();
    this.workers.forEach((worker, at) => {
      if (!busy.has(worker)) return this.drop("resources without work", worker.name);
      let id = worker.name;
      while (taken.has(id)) id += ` (${at + 1})`;
      taken.add(id);
      resources.set(worker, { id, capacity: worker.capacity });
    });
    return resources;
  }
}

/** The number in an XML field. An absent one gives `fallback`. */
export function numberIn(text: string | undefined, what: string, fallback?: number): number {
  if (!text?.trim()) return fallback ?? refuse(`${what} is missing.`);
  const value = Number(text.replace(",", "."));
  return Number.isFinite(value)
    ? value
    : refuse(`${what} is ${quoted(text)}, which is not a number.`);
}

export function isTrue(text: string | undefined): boolean {
  return /^\s*(?:1|true)\s*$/i.test(text ?? "");
}

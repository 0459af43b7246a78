import type { Reading } from "../reading.ts";
import { MAX_ACTIVITIES, refuse } from "../refuse.ts";
import { grouped, quoted } from "../words.ts";
import { readGanttProject } from "./gantt-project.ts";
import { readMsProject } from "./ms-project.ts";

/** With room for summary tasks and empty rows. Past this, a plan is refused before it is read. */
const MAX_TASKS = 4 * MAX_ACTIVITIES;

/** Reads XML from MS Project, whose root is <Project>, or from GanttProject, <project>. */
export function readPlanner(xml: string): Reading {
  const head = xml.slice(0, 20_000).replace(/<!--[^]*?-->/g, "");
  const root = /<(?:\w+:)?([A-Za-z_][\w.-]*)/.exec(head)?.[1] ?? "";
  if (root !== "Project" && root !== "project") {
    refuse(
      `This XML starts with the element ${quoted(root)}, so it is not from MS Project or ` +
        "GanttProject. Save a table as xlsx or CSV.",
    );
  }
  const tasks = xml.match(/<task[\s>]/gi)?.length ?? 0;
  if (tasks > MAX_TASKS)
    refuse(`There are ${grouped(tasks)} tasks; the limit is 5,000 activities.`);
  const plan = root === "Project" ? readMsProject(xml) : readGanttProject(xml);
  const instance = plan.toInstance();
  return {
    format: root === "Project" ? "ms-project" : "gantt-project",
    instance,
    notes: plan.notes,
  };
}

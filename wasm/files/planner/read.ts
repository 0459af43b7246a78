import type { Reading } from "../reading.ts";
import { quoted, refuse } from "../refuse.ts";
import { readGanttProject } from "./gantt-project.ts";
import { readMsProject } from "./ms-project.ts";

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
  const plan = root === "Project" ? readMsProject(xml) : readGanttProject(xml);
  const instance = plan.toInstance();
  return {
    format: root === "Project" ? "ms-project" : "gantt-project",
    instance,
    notes: plan.notes,
  };
}

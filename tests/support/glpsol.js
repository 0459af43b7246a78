import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Solves an LP file's text with GLPK's own program. */
export function glpsol(text) {
  const folder = mkdtempSync(join(tmpdir(), "chalkplan-lp-"));
  try {
    writeFileSync(join(folder, "model.lp"), text);
    execFileSync("glpsol", ["--lp", "model.lp", "-o", "report"], { cwd: folder, timeout: 120_000 });
    const report = readFileSync(join(folder, "report"), "utf8");
    const field = (pattern) => pattern.exec(report)[1];
    return {
      status: field(/^Status:\s+(.*)$/m),
      objective: Number(field(/^Objective:.*= (\S+)/m)),
      rows: Number(field(/^Rows:\s+(\d+)/m)),
      variables: Number(field(/^Columns:\s+(\d+)/m)),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/data.js";
import { samples } from "../support/docs.js";
import { outsideFolder, run } from "./outside.js";

test("the manual's C++ program builds against the installed core", () => {
  const prefix = outsideFolder();
  run(root, "cmake", ["--install", join("build", "native"), "--prefix", prefix]);
  const app = outsideFolder();
  writeFileSync(join(app, "CMakeLists.txt"), samples("docs/api.md", "cmake")[0]);
  writeFileSync(join(app, "main.cpp"), samples("docs/api.md", "cpp")[0]);
  run(app, "cmake", ["-S", ".", "-B", "build", `-DCMAKE_PREFIX_PATH=${prefix}`]);
  run(app, "cmake", ["--build", "build"]);
  assert.equal(run(app, join(app, "build", "app"), []), "optimal 5\n");
});

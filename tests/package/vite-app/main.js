import { loadSolver } from "chalkplan";

const solver = await loadSolver();
const activities = [{ id: "A", duration: 5 }];
const { status, objective } = solver.solve({ version: 1, problem: "schedule", activities });
document.querySelector("output").textContent = `${status} ${objective}`;

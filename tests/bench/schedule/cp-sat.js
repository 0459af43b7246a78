// The usual CP-SAT model: an interval for each activity, whose length and demands follow its mode,
// and a cumulative constraint for each renewable resource. It covers what the public sets use.
import { CpModel, CpSolver, weightedSum } from "or-tools-wasm/cp-sat";
import { sum, timed } from "../measure.js";

const modesOf = (activity) => activity.modes ?? [activity];

function addTask(model, activity, horizon) {
  const modes = modesOf(activity);
  const chosen = modes.length > 1 ? modes.map(() => model.newBoolVar()) : [];
  if (modes.length > 1) model.addExactlyOne(chosen);
  const quantity = (valueOf) => {
    const values = modes.map(valueOf);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    if (least === most) return least;
    const variable = model.newIntVar(least, most);
    model.addEquality(variable, weightedSum(chosen, values));
    return variable;
  };
  const start = model.newIntVar(0, horizon);
  const duration = quantity((mode) => mode.duration);
  const end = typeof duration === "number" ? start.plus(duration) : model.newIntVar(0, horizon);
  const interval = model.newIntervalVar(start, duration, end);
  return { start, end, interval, use: (id) => quantity((mode) => mode.uses?.[id] ?? 0) };
}

function buildModel({ activities, resources }) {
  const model = new CpModel();
  const horizon = sum(activities.map((a) => Math.max(...modesOf(a).map((mode) => mode.duration))));
  const tasks = new Map(activities.map((a) => [a.id, addTask(model, a, horizon)]));
  const makespan = model.newIntVar(0, horizon);
  const last = new Set(tasks.keys());
  for (const { id, after = [] } of activities) {
    for (const before of after) {
      model.add(tasks.get(id).start.ge(tasks.get(before).end));
      last.delete(before);
    }
  }
  for (const id of last) model.add(makespan.ge(tasks.get(id).end));
  for (const { id, capacity, renewable = true } of resources) {
    const users = [...tasks.values()]
      .map((task) => ({ interval: task.interval, amount: task.use(id) }))
      .filter(({ amount }) => amount !== 0);
    const intervals = users.map((user) => user.interval);
    const amounts = users.map((user) => user.amount);
    if (renewable) model.addCumulative(intervals, amounts, capacity);
    else model.addLinearConstraint(weightedSum(amounts, Array(users.length).fill(1)), 0, capacity);
  }
  model.minimize(makespan);
  return model;
}

/** A result in Chalkplan's terms. Its `seconds` leave out the building of the model. */
export async function solveWithCpSat(instance, timeLimit) {
  const model = buildModel(instance);
  const solver = new CpSolver();
  const settings = { numSearchWorkers: 1, maxTimeInSeconds: timeLimit };
  const { value, seconds } = await timed(() => solver.solve(model, settings));
  const status = solver.statusName(value).toLowerCase();
  if (status === "model_invalid") throw new Error("CP-SAT refuses its model.");
  const objective = ["optimal", "feasible"].includes(status) ? solver.objectiveValue() : undefined;
  return { status, objective, bound: solver.bestObjectiveBound(), seconds };
}

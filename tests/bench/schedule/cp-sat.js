// The usual CP-SAT model: an interval for each activity, whose length and demands follow its mode,
// and a cumulative constraint for each renewable resource. Times and amounts must be whole.
import { CpModel, CpSolver, weightedSum } from "or-tools-wasm/cp-sat";
import { sum, timed } from "../measure.js";

const modesOf = (activity) => activity.modes ?? [activity];

const linksOf = ({ after = [] }) => after.map((link) => (link.id ? link : { id: link }));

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

function horizonOf({ activities, resources }) {
  const longest = (activity) =>
    Math.max(...modesOf(activity).map((mode) => mode.duration)) +
    Math.max(0, ...linksOf(activity).map(({ lag = 0 }) => lag));
  const changes = resources.map(({ capacity }) => [capacity].flat().length - 1);
  return sum(activities.map(longest)) + Math.max(0, ...changes);
}

/** Fixed intervals that take what a period lacks of the peak capacity. */
function blockers(model, periods, horizon) {
  return periods
    .map((capacity, from) => ({ from, amount: Math.max(...periods) - capacity }))
    .filter(({ amount }) => amount > 0)
    .map(({ from, amount }) => {
      const to = from === periods.length - 1 ? horizon : from + 1;
      return { interval: model.newIntervalVar(from, to - from, to), amount };
    });
}

function buildModel({ activities, resources }) {
  const model = new CpModel();
  const horizon = horizonOf({ activities, resources });
  const tasks = new Map(activities.map((a) => [a.id, addTask(model, a, horizon)]));
  const makespan = model.newIntVar(0, horizon);
  const last = new Set(tasks.keys());
  for (const activity of activities) {
    for (const { id, type = "FS", lag = 0 } of linksOf(activity)) {
      const instant = (task, letter) => tasks.get(task)[letter === "S" ? "start" : "end"];
      model.add(instant(activity.id, type[1]).ge(instant(id, type[0]).plus(lag)));
      if (type === "FS" && lag >= 0) last.delete(id);
    }
  }
  for (const id of last) model.add(makespan.ge(tasks.get(id).end));
  for (const { id, capacity, renewable = true } of resources) {
    const users = [...tasks.values()]
      .map((task) => ({ interval: task.interval, amount: task.use(id) }))
      .filter(({ amount }) => amount !== 0);
    const periods = [capacity].flat();
    users.push(...blockers(model, periods, horizon));
    const intervals = users.map((user) => user.interval);
    const amounts = users.map((user) => user.amount);
    if (renewable) model.addCumulative(intervals, amounts, Math.max(...periods));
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

import type { ArrangeAnalyses, ArrangeInstance, ArrangeResult } from "./arrange.ts";
import type { CountAnalyses, CountInstance, CountResult } from "./count.ts";
import type { CrewAnalyses, CrewInstance, CrewResult } from "./crew.ts";
import type { PortfolioAnalyses, PortfolioInstance, PortfolioResult } from "./portfolio.ts";
import type { ScheduleAnalyses, ScheduleInstance, ScheduleResult } from "./schedule.ts";

export type * from "./arrange.ts";
export type * from "./common.ts";
export type * from "./count.ts";
export type * from "./crew.ts";
export type * from "./portfolio.ts";
export type * from "./schedule.ts";

/** The registry of problems: a line each. */
export interface Problems {
  arrange: { instance: ArrangeInstance; result: ArrangeResult; analyses: ArrangeAnalyses };
  count: { instance: CountInstance; result: CountResult; analyses: CountAnalyses };
  schedule: { instance: ScheduleInstance; result: ScheduleResult; analyses: ScheduleAnalyses };
  crew: { instance: CrewInstance; result: CrewResult; analyses: CrewAnalyses };
  portfolio: { instance: PortfolioInstance; result: PortfolioResult; analyses: PortfolioAnalyses };
}

export type ProblemName = keyof Problems;
export type Instance<P extends ProblemName = ProblemName> = Problems[P]["instance"];
export type Result<P extends ProblemName = ProblemName> = Problems[P]["result"];
export type Analyses<P extends ProblemName> = Problems[P]["analyses"];

export { writeTable, writeTemplate, type TableFormat, type WriteOptions } from "./export.ts";
export { decodeLink, encodeLink, type DecodedLink } from "./link.ts";
export { readInstance } from "./read.ts";
export { TableError } from "./reading.ts";
export type * from "./reading.ts";
export type { ColumnRole } from "./table/roles.ts";
export type { SettingName } from "./table/settings.ts";

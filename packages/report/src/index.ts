export { writeGraphviz } from "./graphviz.ts";
export { writeOutputReport, type OutputReportOptions } from "./output/output-report.ts";
export type { ReportThing } from "./things.ts";
export { writeXml } from "./xml/xml-report.ts";

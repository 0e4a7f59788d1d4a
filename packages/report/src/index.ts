export { writeGraphviz } from "./graphviz.ts";
export { writeOutputReport, type OutputReportOptions } from "./output/output-report.ts";
export type { ReportThing } from "./things.ts";
export { writeXml } from "./xml/xml-report.ts";
export { writeBackupReport } from "./scanner/backing-up.ts";
export { writeScannerStatistics } from "./scanner/statistics.ts";

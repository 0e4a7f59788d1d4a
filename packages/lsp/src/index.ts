export { serveJobs } from "./checks/jobs.ts";
export { serve } from "./server.ts";

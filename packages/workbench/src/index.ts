export { openPage } from "./page/page.ts";

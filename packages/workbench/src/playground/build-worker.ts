import { serve } from "../running/serve.ts";
import { buildProject } from "./build-project.ts";

serve(buildProject);
